package dev.uncal.formats.internal.table.view;

import dev.uncal.formats.internal.table.records.CellValue;
import dev.uncal.formats.internal.table.records.RecordTable;
import dev.uncal.formats.internal.table.records.TableCell;
import dev.uncal.formats.internal.table.records.TableColumn;
import dev.uncal.formats.internal.table.records.TableRecord;
import dev.uncal.formats.internal.table.syntax.SheetField;
import dev.uncal.formats.internal.table.syntax.SheetRow;
import dev.uncal.formats.internal.table.syntax.TableSheet;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a sheet against the table that it was made from. The records come in that table's order, and have its types. */
final class SheetReading {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?[0-9]+,(?:[0-9]{1,2}|[0-9]{4,})|-?0,[0-9]+");

    /** @param rank the index of the earlier record that it continues or follows */
    private record Ranked(int rank, TableRecord record) {}

    private final RecordTable earlier;
    private final Set<String> earlierNames;
    private final ViewSheet now;
    private final Map<String, ViewSheet.SheetColumn> byEarlierName = new HashMap<>();
    private final Map<Integer, CellTyper.Kinds> kinds = new HashMap<>();
    private final Map<TableColumn, Boolean> isInEveryRecord = new HashMap<>();
    private final Set<Integer> unsure = new HashSet<>();
    private final CellTyper typer;

    SheetReading(RecordTable earlier, TableSheet sheet, Respelled policy) {
        this.earlier = earlier;
        this.earlierNames = earlier.columns().stream().map(TableColumn::name).collect(Collectors.toSet());
        this.now = new ViewSheet(sheet, earlier);
        for (ViewSheet.SheetColumn column : now.columns) {
            Option<TableColumn> old = Option.of(column.earlier());
            old.forEach(known -> byEarlierName.put(known.name(), column));
            kinds.put(
                    column.index(),
                    CellTyper.Kinds.of(old.toJavaStream()
                            .flatMap(earlier::cellsIn)
                            .map(TableCell::value)
                            .toList()));
        }
        boolean showsDecimalCommas = now.columns.stream()
                .filter(column -> kindsOf(column).numbers() && !kindsOf(column).strings())
                .anyMatch(column -> now.rows.stream()
                        .anyMatch(row -> DECIMAL_COMMA
                                .matcher(row.field(column.index()).text())
                                .matches()));
        this.typer = new CellTyper(policy, now.sheet.separator(), showsDecimalCommas);
    }

    RecordTable table(RowPairing pairing) {
        PairedRows rows = RowLikeness.pair(earlier, now, pairing);
        boolean isSorted = rows.isSorted();
        List<Ranked> records = blankRecords(rows.taken());
        int above = -1;
        for (int row = 0; row < rows.size(); row++) {
            int partner = rows.partnerOf(row);
            boolean isNew = partner == RowPairing.NONE;
            TableRecord record = recordOf(
                    now.rows.get(row),
                    isNew ? Map.of() : earlier.records().get(partner).cells());
            if (isNew ? isSorted : rows.isGuessed(row)) {
                unsure.add(record.place().start());
            }
            // A new row stays below the one above it. In a table that was sorted that means nothing, so there it comes
            // last.
            above = !isNew ? partner : isSorted ? Integer.MAX_VALUE : above;
            records.add(new Ranked(above, record));
        }
        return new RecordTable(
                now.columns.stream().map(ViewSheet.SheetColumn::column).toList(),
                records.stream()
                        .sorted(Comparator.comparingInt(Ranked::rank))
                        .map(Ranked::record)
                        .toList());
    }

    /** A record that shows as an empty row cannot be missed, since spreadsheets drop such rows. */
    private List<Ranked> blankRecords(BitSet taken) {
        List<Ranked> blank = new ArrayList<>();
        for (int index = 0; index < earlier.records().size(); index++) {
            TableRecord record = earlier.records().get(index);
            if (!taken.get(index) && record.isBlank()) {
                SheetRow empty = new SheetRow(List.of(new SheetField(0, 0, "", false)), 0);
                blank.add(new Ranked(index, recordOf(empty, record.cells())));
            }
        }
        return blank;
    }

    /** The offsets of the rows whose places in the {@link #table} are not the ones that their editor gave them, nor certain. */
    Set<Integer> unsureRows() {
        return unsure;
    }

    /** Why the {@link #table} cannot be put, if so. */
    Option<Diagnostic> objection() {
        return typer.objection(now.sheet.source().name());
    }

    private TableRecord recordOf(SheetRow row, Map<String, TableCell> base) {
        Map<String, TableCell> cells = new LinkedHashMap<>();
        Span place = now.sheet.placeOf(row);
        List<TableCell> cleared = new ArrayList<>();
        for (TableCell old : base.values()) {
            ViewSheet.SheetColumn column = byEarlierName.get(old.column().name());
            TableCell cell = column != null
                    ? cellOf(row, column, old)
                    : earlierNames.contains(old.column().name())
                            ? null
                            : TableCell.of(old.column(), old.value(), place);
            if (cell != null) {
                cells.put(cell.column().name(), cell);
            } else {
                cleared.add(old);
            }
        }
        for (ViewSheet.SheetColumn column : now.columns) {
            if (column.earlier() == null || !base.containsKey(column.earlier().name())) {
                Option.of(cellOf(row, column, null))
                        .forEach(cell -> cells.put(cell.column().name(), cell));
            }
        }
        cleared.forEach(old -> keepEnclosingMap(old.column(), cells, place));
        dropEnclosing(cells);
        return new TableRecord(cells, place);
    }

    /** Null for an absent member. An empty cell stands for whatever the base showed as one. */
    private @Nullable TableCell cellOf(SheetRow row, ViewSheet.SheetColumn column, @Nullable TableCell base) {
        SheetField field = row.field(column.index());
        String text = now.textOf(field);
        Span place = now.sheet.placeOf(field);
        CellValue value;
        if (!text.isBlank()) {
            value = typer.valueOf(text, place, base, kindsOf(column));
        } else if (base != null && base.written().isBlank()) {
            value = base.value();
        } else if (field.isQuoted() && (!text.isEmpty() || now.tellsEmptyStrings())) {
            value = CellValue.ofString(text);
        } else {
            return null;
        }
        boolean isOwnColumn = base != null && column.column().equals(column.earlier());
        return new TableCell(base != null && isOwnColumn ? base.column() : column.column(), value, text, place);
    }

    /** A map that every record had stays when its last cell is cleared, since the program may be what makes it. */
    private void keepEnclosingMap(TableColumn cleared, Map<String, TableCell> cells, Span place) {
        for (int length = cleared.path().size() - 1; length > 0; length--) {
            TableColumn map = TableColumn.of(cleared.path().subList(0, length));
            if (!cells.containsKey(map.name()) && isInEveryRecord.computeIfAbsent(map, this::isInEveryRecord)) {
                cells.put(map.name(), TableCell.of(map, CellValue.EMPTY_COLLECTION, place));
                return;
            }
        }
    }

    private boolean isInEveryRecord(TableColumn map) {
        return earlier.records().stream()
                .allMatch(record -> record.cells().values().stream()
                        .anyMatch(cell -> map.equals(cell.column()) || map.encloses(cell.column())));
    }

    /** A null or an empty value gives way to the members that were filled in beside it. */
    private void dropEnclosing(Map<String, TableCell> cells) {
        Map<List<Label>, TableCell> inner = new HashMap<>();
        for (TableCell cell : cells.values()) {
            for (int length = 1; length < cell.column().path().size(); length++) {
                inner.putIfAbsent(cell.column().path().subList(0, length), cell);
            }
        }
        for (TableCell cell : List.copyOf(cells.values())) {
            TableCell member = inner.get(cell.column().path());
            if (member != null) {
                cells.remove(cell.column().name());
                if (!cell.written().isBlank() && !cell.value().isNull()) {
                    typer.object(Diagnostic.at(
                                    member.place(),
                                    "this row has both a value for "
                                            + cell.column().name() + " and the member "
                                            + member.column().name())
                            .withHint("clear one of the two cells"));
                }
            }
        }
    }

    private CellTyper.Kinds kindsOf(ViewSheet.SheetColumn column) {
        return Objects.requireNonNull(kinds.get(column.index()));
    }
}
