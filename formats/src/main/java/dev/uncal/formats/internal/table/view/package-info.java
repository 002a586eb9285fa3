/** Reads a table as the view that it was written from, whatever a spreadsheet has done to it since. */
package dev.uncal.formats.internal.table.view;
