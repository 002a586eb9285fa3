/** The languages of VIATRA2: VTML for models, and VTCL for patterns, rules and machines. */
package dev.uncal.vtcl;
