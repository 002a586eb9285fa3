package dev.uncal.formats.internal.table;

import dev.uncal.formats.internal.table.records.CellValue;
import dev.uncal.formats.internal.table.records.RecordTable;
import dev.uncal.formats.internal.table.records.TableCell;
import dev.uncal.formats.internal.table.records.TableColumn;
import dev.uncal.formats.internal.table.records.TableRecord;
import dev.uncal.formats.internal.table.syntax.ColumnNames;
import dev.uncal.formats.internal.table.syntax.SheetField;
import dev.uncal.formats.internal.table.syntax.SheetRow;
import dev.uncal.formats.internal.table.syntax.TableSheet;
import dev.uncal.lang.diagnostic.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Reads a sheet as a source, where a cell's text alone gives its type. */
final class SourceTable {
    private SourceTable() {}

    /** It has a column for each field of the header. */
    static RecordTable of(TableSheet sheet, Limits limits) {
        List<SheetRow> rows = sheet.records();
        List<TableColumn> columns = columnsOf(sheet, rows, limits);
        List<TableRecord> records = new ArrayList<>(rows.size());
        long edges = 0;
        for (SheetRow row : rows) {
            sheet.requireColumnsFor(row);
            Map<String, TableCell> cells = new LinkedHashMap<>();
            for (int index = 0; index < Math.min(columns.size(), row.fields().size()); index++) {
                SheetField field = row.field(index);
                TableColumn column = columns.get(index);
                if (!field.isBlank()
                        || (!isAbsent(field) && !sheet.header().get(index).isBlank())) {
                    if (cells.put(column.name(), TableCell.of(column, valueOf(field), sheet.placeOf(field))) != null) {
                        throw sheet.namelessColumn(field);
                    }
                    edges += column.path().size() + 1;
                }
            }
            limits.checkEdges(++edges);
            records.add(new TableRecord(cells, sheet.placeOf(row)));
        }
        return new RecordTable(columns, records);
    }

    /** A pair of quotes with nothing in it is the empty string. */
    static boolean isAbsent(SheetField field) {
        return !field.isQuoted() && field.text().isEmpty();
    }

    static CellValue valueOf(SheetField field) {
        return field.isQuoted()
                ? CellValue.ofString(field.text())
                : CellValue.ofNumber(field.text()).getOrElse(() -> CellValue.ofString(field.text()));
    }

    private static List<TableColumn> columnsOf(TableSheet sheet, List<SheetRow> rows, Limits limits) {
        List<List<String>> paths = sheet.header().stream()
                .map(field -> ColumnNames.keysOf(field.text()))
                .toList();
        Map<List<String>, Integer> indexes = new HashMap<>();
        for (int index = 0; index < paths.size(); index++) {
            SheetField name = sheet.header().get(index);
            limits.checkDepth(paths.get(index).size() + 1, sheet.placeOf(name));
            Integer earlier = indexes.putIfAbsent(paths.get(index), index);
            if (earlier != null && !name.isBlank()) {
                throw sheet.repeatedColumn(sheet.header().get(earlier), name);
            }
        }
        return IntStream.range(0, paths.size())
                .mapToObj(index -> TableColumn.ofKeys(
                        isBesideItsMap(paths.get(index), index, indexes, rows)
                                ? List.of(sheet.header().get(index).text())
                                : paths.get(index)))
                .toList();
    }

    /** Where one row fills both {@code price} and {@code price.net}, the dot is a part of a key. */
    private static boolean isBesideItsMap(
            List<String> path, int index, Map<List<String>, Integer> indexes, List<SheetRow> rows) {
        return IntStream.range(1, path.size())
                .mapToObj(length -> indexes.get(path.subList(0, length)))
                .filter(Objects::nonNull)
                .anyMatch(outer ->
                        rows.stream().anyMatch(row -> !isAbsent(row.field(outer)) && !isAbsent(row.field(index))));
    }
}
