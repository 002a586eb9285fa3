package dev.uncal.formats.internal.table.syntax;

import java.util.List;

/**
 * One row, which has at least one field.
 *
 * @param next the offset after its line end
 */
public record SheetRow(List<SheetField> fields, int next) {
    public int start() {
        return fields.get(0).start();
    }

    public int end() {
        return fields.get(fields.size() - 1).end();
    }

    /** A row that stops short has empty fields at its end. */
    public SheetField field(int column) {
        return column < fields.size() ? fields.get(column) : new SheetField(end(), end(), "", false);
    }

    /** The number of fields, less the blank ones at the end. */
    public int width() {
        int width = fields.size();
        while (width > 0 && fields.get(width - 1).isBlank()) {
            width--;
        }
        return width;
    }

    public boolean isBlank() {
        return width() == 0;
    }

    long filled() {
        return fields.stream().filter(field -> !field.isBlank()).count();
    }
}
