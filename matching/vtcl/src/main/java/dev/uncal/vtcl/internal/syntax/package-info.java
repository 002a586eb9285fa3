/** The syntax trees of VTCL. */
package dev.uncal.vtcl.internal.syntax;
