package dev.uncal.runtime.internal.put.request;

import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.draft.Draft;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/**
 * One way to carry a request back.
 *
 * @param draft the edits chosen before, and this way's
 * @param touched the draft's edges that this way renames, deletes, or hangs new parts from
 * @param invented the new edges whose label nothing determines
 */
public record Way(Draft draft, List<Integer> touched, List<Integer> invented, Standing standing) {
    /** How far a way follows from the edit. */
    public enum Standing {
        /** It is what the edit says. */
        PLAIN,
        /** It is one reading of the edit, for the user to confirm. */
        DOUBTFUL,
        /** It was tried on the chance that it gives the edited view. */
        GUESSED,
        /** Both. */
        FAR_FETCHED;

        public boolean needsConsent() {
            return this == DOUBTFUL || this == FAR_FETCHED;
        }

        /** Whether its failure would say nothing about the edit. */
        public boolean isGuess() {
            return this == GUESSED || this == FAR_FETCHED;
        }
    }

    /** For an edit that asks nothing more of the source. */
    public static Way idle(Draft draft) {
        return new Way(draft, List.empty(), List.empty(), Standing.PLAIN);
    }

    /** Unless the draft has other plans for one of the edges. */
    public static Option<Way> renaming(Draft draft, Map<Integer, Label> labels, Standing standing) {
        if (labels.exists(entry -> draft.deleted().contains(entry._1())
                || draft.renamed().get(entry._1()).exists(other -> !other.equals(entry._2())))) {
            return Option.none();
        }
        Draft renamed = labels.foldLeft(draft, (known, entry) -> known.rename(entry._1(), entry._2()));
        return Option.some(new Way(renamed, labels.keySet().toList().sorted(), List.empty(), standing));
    }

    public static Option<Way> deleting(Draft draft, Set<Integer> edges, Standing standing) {
        return Option.when(
                !edges.exists(draft.renamed()::containsKey),
                () -> new Way(
                        edges.foldLeft(draft, Draft::delete), edges.toList().sorted(), List.empty(), standing));
    }
}
