package dev.uncal.formats.internal.table.records;

import dev.uncal.lang.diagnostic.Span;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The members of one row, in their order and by the names of their columns. */
public record TableRecord(Map<String, TableCell> cells, Span place) {
    /** Whether it shows as an empty row. */
    public boolean isBlank() {
        return cells.values().stream().allMatch(cell -> cell.written().isBlank());
    }

    public @Nullable TableCell cellIn(TableColumn column) {
        return cells.get(column.name());
    }
}
