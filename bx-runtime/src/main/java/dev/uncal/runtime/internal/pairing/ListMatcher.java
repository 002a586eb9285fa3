package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntPredicate;

/**
 * Pairs the items of one list, which are the elements of an array or the edges with one label, by the strongest evidence
 * first. It works in two steps, so that records which moved to another list can be taken out between them.
 */
final class ListMatcher {
    private final Evidence evidence;
    private final Fields fields;
    private final OpenEdges records;
    private final Int2ObjectMap<Replacement> replacements;
    private final InferredKeys inferred;
    private final Likeness likeness;
    private final InPlace inPlace;
    /** Those that neither their own names nor a declared key have decided on. */
    private OpenEdges open;

    private List<Integer> names = List.empty();

    ListMatcher(Evidence evidence, OpenEdges records, Int2ObjectMap<Replacement> replacements) {
        this.evidence = evidence;
        this.records = records;
        this.replacements = replacements;
        fields = evidence.fields();
        inferred = new InferredKeys(fields, records);
        likeness = new Likeness(fields, records);
        inPlace = new InPlace(evidence, likeness, this::renaming);
        open = records;
    }

    /** By what identifies a record wherever it stands. */
    void pairIdentified() {
        open = evidence.ownNames().pair(records);
        if (open.isSettled() || evidence.declaredKeys().pair(open)) {
            open = open.only(record -> false);
            return;
        }
        open = EqualEdges.pair(open, evidence.both());
        if (!open.isSettled()) {
            names = inferred.names(open);
            pairByNames();
        }
    }

    /** By the other fields, by likeness, and by place. */
    void pairOthers(IntPredicate isHere) {
        open = open.remaining().only(isHere);
        if (open.isSettled()) {
            return;
        }
        pairNameless(open, gaps(isHere));
        new Stems(evidence.graph(), fields).pair(open.remaining().only(this::isNameless), records);
        OpenEdges leftOver = open.remaining();
        if (!leftOver.isSettled()) {
            gaps(isHere).forEach(inPlace::pair);
            report(leftOver);
        }
    }

    /** A name that is a string and that some record has kept has the last word. */
    private void pairByNames() {
        boolean isOverruled = false;
        for (int name : names) {
            if (open.isSettled() || (isOverruled && !fields.rank(name).isPlain())) {
                return;
            }
            OpenEdges before = open;
            for (OpenEdges namesakes : inferred.groups(open, name)) {
                if (namesakes.left().size() + namesakes.right().size() > 2) {
                    likeness.pairBest(namesakes, likeness::of);
                }
                namesakes.remaining().pairInOrder();
            }
            if (isOverruled) {
                report(before);
            }
            open = open.remaining();
            if (records.left().intStream().anyMatch(record -> fields.isString(record, name))) {
                if (records.left().intStream().anyMatch(record -> hasKept(record, name))) {
                    return;
                }
                isOverruled = true;
            }
        }
    }

    private boolean isNameless(int record) {
        return names.forAll(name -> fields.labelAt(record, name) == Pairing.NONE);
    }

    private boolean hasKept(int record, int name) {
        return records.partners().containsKey(record)
                && fields.isString(record, name)
                && fields.labelAt(record, name)
                        == fields.labelAt(records.partners().get(record), name);
    }

    private void pairNameless(OpenEdges nameless, List<OpenEdges> gaps) {
        Option<Integer> key = Option.when(names.isEmpty(), nameless).flatMap(inferred::best);
        if (key.isEmpty()
                && names.isEmpty()
                && fields.of(nameless.left().getInt(0)).anyMatch(inferred::isShifted)) {
            nameless.pairInOrder();
            return;
        }
        key.forEach(field -> inferred.groups(nameless, field).forEach(OpenEdges::pairInOrder));
        boolean hasStringKey =
                key.exists(field -> fields.isString(nameless.left().getInt(0), field));
        likeness.pairBest(
                nameless.remaining(),
                (left, right) -> isAlike(left, right, hasStringKey) ? likeness.of(left, right) : 0);
        if (!hasStringKey) {
            likeness.preferPlaces(gaps, likeness::of);
        }
    }

    /** Whether two records in different places have enough in common. It takes more where their keys differ. */
    private boolean isAlike(int left, int right, boolean keysDiffer) {
        if (names.exists(
                name -> fields.labelAt(left, name) != Pairing.NONE && fields.labelAt(right, name) != Pairing.NONE)) {
            return false;
        }
        double share = likeness.share(left, right);
        return keysDiffer
                ? likeness.prevails(left, right) || (share > 0.5 && likeness.singlesOut(left, right))
                : share >= 0.5 || likeness.singlesOut(left, right);
    }

    private List<OpenEdges> gaps(IntPredicate isHere) {
        OpenEdges leftOver = open.remaining();
        OpenEdges staying = records.only(isHere);
        if (evidence.order() == Order.NONE && staying.isCrossed()) {
            return List.of(leftOver);
        }
        IntSet isOpen = new IntOpenHashSet(leftOver.all());
        return staying.gaps().map(gap -> gap.only(isOpen::contains));
    }

    private void report(OpenEdges paired) {
        for (int left : paired.left()) {
            if (paired.partners().containsKey(left)) {
                inPlace.replacement(left, paired.partners().get(left)).forEach(found -> replacements.put(left, found));
            }
        }
    }

    private Option<InPlace.Renaming> renaming(int left, int right) {
        Graph graph = evidence.graph();
        return names.find(name -> fields.isString(left, name) && fields.isString(right, name))
                .filter(name -> fields.labelAt(left, name) != fields.labelAt(right, name))
                .map(name -> new InPlace.Renaming(
                        graph.labelWithId(fields.labelAt(left, name)),
                        graph.labelWithId(fields.labelAt(right, name)),
                        true));
    }
}
