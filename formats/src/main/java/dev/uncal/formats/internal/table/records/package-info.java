/** A table of typed cells, and the ways between it and a graph. */
package dev.uncal.formats.internal.table.records;
