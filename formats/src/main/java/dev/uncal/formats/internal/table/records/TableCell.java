package dev.uncal.formats.internal.table.records;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;

/**
 * A member of a record.
 *
 * @param written the text that stood for the value in the file, after a spreadsheet may have changed it
 */
public record TableCell(TableColumn column, CellValue value, String written, Span place) {
    /** Of a table that no file holds. */
    public static final Span NOWHERE = new Span(new SourceText("", ""), 0, 0);

    public static TableCell of(TableColumn column, CellValue value, Span place) {
        return new TableCell(column, value, value.text(), place);
    }
}
