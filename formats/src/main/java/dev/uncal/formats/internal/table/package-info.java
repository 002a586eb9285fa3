/** CSV and TSV. A table is an array of records, with a column for each path of keys. */
package dev.uncal.formats.internal.table;
