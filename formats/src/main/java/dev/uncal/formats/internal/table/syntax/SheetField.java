package dev.uncal.formats.internal.table.syntax;

/** What stands between two separators. The offsets include the quotes, and the text does not. */
public record SheetField(int start, int end, String text, boolean isQuoted) {
    public boolean isBlank() {
        return text.isBlank();
    }
}
