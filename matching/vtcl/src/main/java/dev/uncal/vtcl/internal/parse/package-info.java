/** Parses VTCL. JavaCC generates the grammar's class into this package. */
package dev.uncal.vtcl.internal.parse;
