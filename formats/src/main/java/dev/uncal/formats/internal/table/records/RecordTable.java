package dev.uncal.formats.internal.table.records;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Records, and the columns that show them. An empty collection may be a cell in no column. */
public record RecordTable(List<TableColumn> columns, List<TableRecord> records) {
    /** The cells of a column, from the top. */
    public Stream<TableCell> cellsIn(TableColumn column) {
        return records.stream().map(record -> record.cellIn(column)).filter(Objects::nonNull);
    }
}
