package dev.uncal.formats.internal.table.view;

/** What to do with a cell that seems to have been respelled by a spreadsheet. */
public enum Respelled {
    REFUSE,
    /** The cell keeps its value. */
    IGNORE,
    /** The cell is edited. */
    ACCEPT
}
