package dev.uncal.formats.internal.table.view;

import dev.uncal.formats.internal.table.records.RecordTable;
import dev.uncal.formats.internal.table.records.TableCell;
import dev.uncal.formats.internal.table.records.TableTree;
import dev.uncal.formats.internal.table.records.Tabulation;
import dev.uncal.formats.internal.table.syntax.TableSheet;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import io.vavr.control.Option;
import java.util.Set;

/**
 * The view that a table's file stands for. A file shows neither types nor what an empty cell hides, so each is read
 * against the one before it: the base against a view by the same program, and the edited file against the base.
 */
public final class TableView implements Source {
    private final RecordTable table;
    private final TableTree tree;
    private final Option<Diagnostic> doubt;

    private final Set<Integer> unsureRows;

    private TableView(RecordTable table, SourceText text) {
        this(table, text, Option.none(), Set.of());
    }

    private TableView(RecordTable table, SourceText text, Option<Diagnostic> doubt, Set<Integer> unsureRows) {
        this.unsureRows = unsureRows;
        this.table = table;
        this.tree = new TableTree(table, text);
        this.doubt = doubt;
    }

    /** Reads a file that nobody has edited since it was written or put. Throws if the model is no table. */
    public static TableView ofBase(TableSheet base, Graph model, RowPairing pairing) {
        RecordTable table = new SheetReading(tableOf(model), base, Respelled.IGNORE).table(pairing);
        return new TableView(table, base.source());
    }

    /** For a base that is in another format, and so has its types. */
    public static TableView of(Graph base) {
        return new TableView(tableOf(base), TableCell.NOWHERE.source());
    }

    private static RecordTable tableOf(Graph view) {
        Limits unlimited = Limits.DEFAULT.withMaxEdges(Integer.MAX_VALUE);
        return Tabulation.of(view, new WriteSettings(Presentation.PLAIN, Option.none(), unlimited));
    }

    /** Reads a file that was made by editing this one. */
    public TableView editedTo(TableSheet edited, RowPairing pairing, Respelled policy) {
        SheetReading reading = new SheetReading(table, edited, policy);
        return new TableView(reading.table(pairing), edited.source(), reading.objection(), reading.unsureRows());
    }

    /** Whether the record of an edge came to stand where it does by a guess, and not by its editor's hand. */
    public boolean isPlacedByGuess(int edge) {
        return unsureRows.contains(tree.placeOf(edge).start());
    }

    /** Why its cells cannot be put as they are, if so. */
    public Option<Diagnostic> doubt() {
        return doubt;
    }

    @Override
    public Graph graph() {
        return tree.graph();
    }

    @Override
    public Option<Span> placeOf(int edge) {
        return Option.some(tree.placeOf(edge));
    }

    @Override
    public TypedText textOf(int edge) {
        return tree.textOf(edge);
    }

    @Override
    public boolean hasArrays() {
        return true;
    }

    @Override
    public boolean isArray(int node) {
        return tree.isArray(node);
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        return Option.some(Diagnostic.of("a view's file cannot be patched"));
    }
}
