package dev.uncal.formats.internal.table.view;

import dev.uncal.formats.internal.table.records.RecordTable;
import dev.uncal.formats.internal.table.records.TableCell;
import dev.uncal.formats.internal.table.records.TableColumn;
import dev.uncal.formats.internal.table.syntax.ColumnNames;
import dev.uncal.formats.internal.table.syntax.FormulaGuard;
import dev.uncal.formats.internal.table.syntax.SheetField;
import dev.uncal.formats.internal.table.syntax.SheetFinder;
import dev.uncal.formats.internal.table.syntax.SheetRow;
import dev.uncal.formats.internal.table.syntax.TableSheet;
import dev.uncal.formats.internal.tree.unfold.GroupedGraph;
import dev.uncal.lang.graph.Label;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns of a view's file, each with the earlier column that it continues, and the texts of its cells. */
final class ViewSheet {
    /** @param earlier has another name if the column was renamed; null if it is new */
    record SheetColumn(
            int index, TableColumn column, @Nullable TableColumn earlier) {}

    private static final Pattern TOTAL =
            Pattern.compile("(?i)(?:(?:grand )?total[es]?|summe|sum|gesamt(?:summe|ergebnis)?):?");

    final TableSheet sheet;
    final List<SheetRow> rows;

    /** In the order of the earlier table, with the new ones last. */
    final List<SheetColumn> columns = new ArrayList<>();

    private final RecordTable earlier;

    /** Whether spaces stand around the separators, as in a table that was typed or aligned. */
    private final boolean isPadded;

    ViewSheet(TableSheet given, RecordTable earlier) {
        this.earlier = earlier;
        Set<String> names =
                earlier.columns().stream().map(column -> folded(column.name())).collect(Collectors.toSet());
        this.sheet = new SheetFinder(given.source(), SheetFinder.SEPARATORS)
                .byNames(given, name -> names.contains(folded(name)));

        this.isPadded = sheet.header().stream()
                .anyMatch(field -> !field.isQuoted()
                        && !field.isBlank()
                        && !field.text().equals(field.text().strip()));
        this.rows = withoutTotal(sheet.records());
        rows.forEach(sheet::requireColumnsFor);
        findColumns();
    }

    /** Without the apostrophe that guards it. */
    String textOf(SheetField field) {
        return FormulaGuard.remove(isPadded && !field.isQuoted() ? field.text().strip() : field.text());
    }

    /** Whether a pair of quotes with nothing in it was typed, and is not how this file writes every empty cell. */
    boolean tellsEmptyStrings() {
        return !sheet.header().stream().allMatch(SheetField::isQuoted);
    }

    /** A new last row that is called a total, and adds up a column, is no record. */
    private List<SheetRow> withoutTotal(List<SheetRow> all) {
        if (all.size() < 2) {
            return all;
        }
        SheetRow last = all.get(all.size() - 1);
        List<SheetRow> above = all.subList(0, all.size() - 1);
        boolean isTotal = last.fields().stream()
                        .map(this::textOf)
                        .anyMatch(text ->
                                TOTAL.matcher(text).matches() && !earlierTexts().contains(text))
                && IntStream.range(0, last.width())
                        .anyMatch(index ->
                                SheetNumbers.amounts(last.field(index).text()).contains(sum(above, index)));
        return isTotal ? above : all;
    }

    private static BigDecimal sum(List<SheetRow> rows, int index) {
        return rows.stream()
                .flatMap(row ->
                        SheetNumbers.amounts(row.field(index).text()).stream().limit(1))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .stripTrailingZeros();
    }

    private Set<String> earlierTexts() {
        return earlier.records().stream()
                .flatMap(record -> record.cells().values().stream())
                .map(TableCell::written)
                .collect(Collectors.toSet());
    }

    private void findColumns() {
        Map<String, TableColumn> missing = new LinkedHashMap<>();
        earlier.columns().forEach(column -> missing.put(column.name(), column));
        List<Integer> others = new ArrayList<>();
        for (int index = 0; index < sheet.header().size(); index++) {
            if (sheet.header().get(index).isBlank()) {
                requireEmpty(index);
            } else if (!continues(index, missing.remove(nameAt(index)))) {
                others.add(index);
            }
        }
        others.removeIf(index ->
                continues(index, take(missing, column -> folded(column.name()).equals(folded(nameAt(index))))));
        for (int index : others) {
            columns.add(new SheetColumn(
                    index, newColumn(nameAt(index)), take(missing, column -> hasCellsOf(index, column))));
        }
        Map<TableColumn, Integer> ranks = new HashMap<>();
        earlier.columns().forEach(column -> ranks.put(column, ranks.size()));
        columns.sort(Comparator.comparingInt(column -> ranks.getOrDefault(column.earlier(), ranks.size())));
        Map<String, Integer> indexes = new HashMap<>();
        for (SheetColumn column : columns) {
            Integer other = indexes.put(column.column().name(), column.index());
            if (other != null) {
                throw sheet.repeatedColumn(
                        sheet.header().get(other), sheet.header().get(column.index()));
            }
        }
    }

    private boolean continues(int index, @Nullable TableColumn column) {
        return column != null && columns.add(new SheetColumn(index, column, column));
    }

    private static @Nullable TableColumn take(Map<String, TableColumn> missing, Predicate<TableColumn> isWanted) {
        return missing.values().stream()
                .filter(isWanted)
                .findFirst()
                .map(column -> missing.remove(column.name()))
                .orElse(null);
    }

    private void requireEmpty(int index) {
        for (SheetRow row : rows) {
            if (!row.field(index).isBlank()) {
                throw sheet.namelessColumn(row.field(index));
            }
        }
    }

    private String nameAt(int index) {
        return ColumnNames.of(ColumnNames.keysOf(
                FormulaGuard.remove(sheet.header().get(index).text().strip())));
    }

    private static String folded(String name) {
        return FormulaGuard.remove(name.strip()).toLowerCase(Locale.ROOT);
    }

    /** Whether a column has most of the texts of one that is gone, and so is that one under another name. */
    private boolean hasCellsOf(int index, TableColumn gone) {
        Set<String> texts = rows.stream().map(row -> textOf(row.field(index))).collect(Collectors.toSet());
        return 2
                        * earlier.cellsIn(gone)
                                .filter(cell -> texts.contains(cell.written()))
                                .count()
                > earlier.cellsIn(gone).count();
    }

    /** Its keys are those of the earlier columns as far as they agree. A new key among keys that are strings is one too. */
    private TableColumn newColumn(String name) {
        List<Label> path = new ArrayList<>();
        for (String key : ColumnNames.keysOf(name)) {
            int depth = path.size();
            List<Label> siblings = earlier.columns().stream()
                    .map(TableColumn::path)
                    .filter(other ->
                            other.size() > depth && other.subList(0, depth).equals(path))
                    .map(other -> other.get(depth))
                    .toList();
            path.add(siblings.stream()
                    .filter(label -> GroupedGraph.keyOf(label).equals(key))
                    .findFirst()
                    .orElse(
                            siblings.stream().anyMatch(Label.Text.class::isInstance)
                                    ? Label.text(key)
                                    : Label.symbol(key)));
        }
        return TableColumn.of(path);
    }
}
