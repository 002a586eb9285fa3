package dev.uncal.formats.internal.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.uncal.formats.internal.table.records.CellValue;
import dev.uncal.formats.internal.table.records.RecordTable;
import dev.uncal.formats.internal.table.records.TableCell;
import dev.uncal.formats.internal.table.records.TableColumn;
import dev.uncal.formats.internal.table.records.TableRecord;
import dev.uncal.formats.internal.table.records.Tabulation;
import dev.uncal.formats.internal.table.syntax.FormulaGuard;
import dev.uncal.formats.internal.tree.unfold.Notation;
import dev.uncal.formats.internal.tree.unfold.Unfolding;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a graph as a table. A view is for a spreadsheet, and is read back with the types of its base. Any other table
 * is a source to come, so its strings are in quotes where they look like numbers.
 */
final class TableWriter implements QuoteStrategy {
    private static final Notation TABLE = new Notation("a table", false, (label, text) -> true);

    private final boolean isView;

    /** The columns in which the row that is being written has a string. */
    private final BitSet strings = new BitSet();

    private TableWriter(boolean isView) {
        this.isView = isView;
    }

    static void write(Graph graph, WriteSettings settings, char separator, Appendable out) throws IOException {
        Unfolding.of(graph, settings, TABLE);
        RecordTable table = Tabulation.of(graph, settings);
        settings.limits()
                .checkEdges((long) table.columns().size() * table.records().size());
        if (!table.columns().isEmpty()) {
            new TableWriter(settings.presentation().isView()).write(table, separator, out);
        }
    }

    private void write(RecordTable table, char separator, Appendable out) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter rows = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(this)
                .build(text)) {
            rows.writeRecord(table.columns().stream()
                    .map(column -> guarded(column.name()))
                    .toList());
            for (TableRecord record : table.records()) {
                rows.writeRecord(fieldsOf(record, table.columns()));
            }
        }
        out.append(text.getBuffer());
    }

    private List<@Nullable String> fieldsOf(TableRecord record, List<TableColumn> columns) {
        List<@Nullable String> fields = new ArrayList<>(columns.size());
        for (TableColumn column : columns) {
            TableCell cell = record.cellIn(column);
            CellValue value = cell == null ? CellValue.EMPTY_COLLECTION : cell.value();
            strings.set(fields.size(), value.isString());
            fields.add(value.label() == null ? null : value.isString() ? guarded(value.text()) : value.text());
        }
        return fields;
    }

    private String guarded(String text) {
        return isView ? FormulaGuard.add(text) : text;
    }

    @Override
    public boolean quoteEmpty(int line, int column) {
        return true;
    }

    /** A spreadsheet may split at any of the separators, and may trim spaces. */
    @Override
    public boolean quoteValue(int line, int column, String value) {
        return value.indexOf(';') >= 0
                || value.indexOf('\t') >= 0
                || (line == 1 && value.indexOf('|') >= 0)
                || value.strip().length() < value.length()
                || (!isView && strings.get(column) && CellValue.ofNumber(value).isDefined());
    }
}
