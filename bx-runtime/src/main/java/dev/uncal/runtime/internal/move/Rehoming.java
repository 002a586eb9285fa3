package dev.uncal.runtime.internal.move;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.insert.Insertions;
import dev.uncal.runtime.internal.provenance.Witness;
import io.vavr.Lazy;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Stream;
import io.vavr.control.Option;

/** A record of the source that leaves its collection, since its row of the view asks for another value of a kept label. */
public final class Rehoming {
    private final Graph source;
    private final RecordSources origins;
    private final Lazy<SourceFields> fields;
    private final int row;
    private final Witness record;

    Rehoming(Graph source, RecordSources origins, Lazy<SourceFields> fields, int row, Witness record) {
        this.source = source;
        this.origins = origins;
        this.fields = fields;
        this.row = row;
        this.record = record;
    }

    /** The view edge that shows the record. */
    public int row() {
        return row;
    }

    /** The ways to insert the edited row around the old record, the best first. */
    public Stream<List<Moved>> ways(Insertions insertions, Edit.Insert editedRow, Draft draft) {
        int edge = record.edges().head();
        if (draft.deleted().contains(edge)) {
            // It has moved for another of its labels.
            return Stream.of(List.of(Moved.already(draft)));
        }
        List<Integer> read = origins.boundFor(row);
        // A son stays a son where the program would also take a father.
        List<String> labels = read.filter(step -> step == edge || origins.isAbove(step, edge))
                .flatMap(step -> Option.of(Labels.textOf(source.label(step))))
                .reverse();
        Map<Integer, Relocation.Traveller> travellers =
                HashMap.of(source.target(edge), new Relocation.Traveller(edge, read, collection -> Option.none()));
        return insertions
                .around(source.target(edge), record.binders(), labels, editedRow, draft.delete(edge))
                .map(tier ->
                        tier.flatMap(found -> new Relocation(fields.get(), draft, found, travellers, false).result()));
    }
}
