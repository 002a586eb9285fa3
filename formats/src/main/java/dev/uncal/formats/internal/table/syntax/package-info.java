/** The text of a table: its separator, its header, and its rows of fields with their offsets. */
package dev.uncal.formats.internal.table.syntax;
