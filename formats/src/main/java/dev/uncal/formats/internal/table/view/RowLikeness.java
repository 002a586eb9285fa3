package dev.uncal.formats.internal.table.view;

import dev.uncal.formats.internal.table.records.CellValue;
import dev.uncal.formats.internal.table.records.RecordTable;
import dev.uncal.formats.internal.table.records.TableCell;
import dev.uncal.formats.internal.table.records.TableColumn;
import dev.uncal.formats.internal.table.records.TableRecord;
import dev.uncal.formats.internal.table.records.TableTree;
import dev.uncal.formats.internal.table.syntax.SheetRow;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two tables as graphs of texts, in which a cell that a spreadsheet has respelled is like what it was. They are for pairing rows. */
final class RowLikeness {
    private final ViewSheet now;
    private final RecordTable earlier;
    private final List<TableRecord> before;
    private final List<TableRecord> after;

    private RowLikeness(RecordTable earlier, ViewSheet now) {
        this.now = now;
        this.earlier = earlier;
        this.before = emptyRecords(earlier.records().size());
        this.after = emptyRecords(now.rows.size());
    }

    static PairedRows pair(RecordTable earlier, ViewSheet now, RowPairing pairing) {
        int[] shown = IntStream.range(0, earlier.records().size())
                .filter(index -> !earlier.records().get(index).isBlank())
                .toArray();
        List<TableRecord> records =
                Arrays.stream(shown).mapToObj(earlier.records()::get).toList();
        RowLikeness likeness = new RowLikeness(new RecordTable(earlier.columns(), records), now);
        for (ViewSheet.SheetColumn column : now.columns) {
            if (column.earlier() != null) {
                likeness.addColumn(column.index(), column.earlier());
            }
        }
        PairedRows rows = pairing.pair(graphOf(likeness.before), graphOf(likeness.after));
        new RenamedRows(likeness.before, likeness.after, rows).pair();
        rows.renumberPartners(shown);
        if (shown.length < earlier.records().size() && !rows.isSorted()) {
            pairFilledRows(earlier, now, rows);
        }
        return rows;
    }

    /** A record that showed as an empty row is known by its line alone. */
    private static void pairFilledRows(RecordTable earlier, ViewSheet now, PairedRows rows) {
        List<SheetRow> lines = now.sheet
                .rows()
                .subList(now.sheet.headerIndex(), now.sheet.rows().size());
        int row = 0;
        for (int index = 0; index < earlier.records().size() && row < rows.size(); index++) {
            if (!lines.get(index + 1).isBlank()) {
                if (rows.partnerOf(row) == RowPairing.NONE
                        && earlier.records().get(index).isBlank()) {
                    rows.pair(row, index, true);
                }
                row++;
            }
        }
    }

    private void addColumn(int index, TableColumn column) {
        List<String> old = earlier.records().stream()
                .map(record -> Option.of(record.cellIn(column)).fold(() -> "", TableCell::written))
                .toList();
        List<String> texts =
                now.rows.stream().map(row -> now.textOf(row.field(index))).toList();
        Set<String> kept = new HashSet<>(texts);
        // 1.1 and 1.10 stay apart for as long as the file has both.
        Set<String> lost = old.stream()
                .filter(text -> !kept.contains(text))
                .map(RowLikeness::essenceOf)
                .collect(Collectors.toSet());
        UnaryOperator<String> blurred =
                text -> !lost.isEmpty() && lost.contains(essenceOf(text)) ? essenceOf(text) : text;
        boolean hasStrings =
                earlier.cellsIn(column).anyMatch(cell -> cell.value().isString());
        boolean isInnermost = earlier.columns().stream().noneMatch(column::encloses);
        // One row of these graphs may fill both a column and those of its members.
        TableColumn shown = isInnermost ? column : TableColumn.ofKeys(List.of("=" + column.name()));
        fill(before, shown, old.stream().map(blurred).toList(), hasStrings);
        fill(after, shown, texts.stream().map(blurred).toList(), hasStrings);
    }

    /** Strings identify a record better than numbers do, so the kinds are kept. */
    private static void fill(List<TableRecord> records, TableColumn column, List<String> texts, boolean hasStrings) {
        for (int row = 0; row < texts.size(); row++) {
            String text = texts.get(row);
            if (!text.isEmpty()) {
                CellValue string = CellValue.ofString(text);
                CellValue value = hasStrings
                        ? string
                        : CellValue.ofNumber(text)
                                .orElse(() ->
                                        SheetNumbers.truthOf(text).map(truth -> new CellValue(Label.of(truth), text)))
                                .getOrElse(string);
                records.get(row).cells().put(column.name(), TableCell.of(column, value, TableCell.NOWHERE));
            }
        }
    }

    /** What no spreadsheet changes. */
    private static String essenceOf(String text) {
        List<BigDecimal> amounts = SheetNumbers.amounts(text);
        if (!amounts.isEmpty()) {
            BigDecimal amount = amounts.get(0);
            return Math.abs(amount.scale()) < Byte.MAX_VALUE ? amount.toPlainString() : amount.toString();
        }
        return SheetNumbers.truthOf(text)
                .map(String::valueOf)
                .getOrElse(() -> SheetDates.isDate(text)
                        ? SheetDates.partsOf(text).toString()
                        : text.replace("\r", "").strip());
    }

    private static List<TableRecord> emptyRecords(int count) {
        return Stream.generate(() -> new TableRecord(new LinkedHashMap<>(), TableCell.NOWHERE))
                .limit(count)
                .toList();
    }

    private static Graph graphOf(List<TableRecord> records) {
        return new TableTree(new RecordTable(List.of(), records), TableCell.NOWHERE.source()).graph();
    }
}
