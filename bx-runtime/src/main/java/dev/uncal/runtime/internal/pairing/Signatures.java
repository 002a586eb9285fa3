package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.collect.Pairs;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.function.IntToLongFunction;
import java.util.function.LongPredicate;

/** What a record is known by when it turns up in another collection. */
final class Signatures {
    enum Kind {
        OWN_NAME,
        DECLARED_KEY,
        NAME,
        MAP_KEY,
        CONTENT,
        FIRST_VALUE
    }

    /** How much it says that two records have one signature, the most first. */
    enum Strength {
        /** No other record of either graph has it. */
        UNIQUE,
        /** It identifies a record within a collection, and so counts for more than a place. */
        IDENTIFYING,
        /** It may be chance, so a record that changed in its place is the better explanation. */
        SUGGESTIVE
    }

    /** A record keeps the label of its edge, unless it has a name of its own. */
    record Signature(Kind kind, int label, long value, Strength strength) {}

    private final Evidence evidence;
    private final Graph graph;
    private final RecordShapes anatomy;
    private final Fields fields;
    private final Lazy<LongPredicate> isRareLabel;
    private final Lazy<LongPredicate> isRareContent;

    Signatures(Evidence evidence) {
        this.evidence = evidence;
        graph = evidence.graph();
        anatomy = evidence.anatomy();
        fields = evidence.fields();
        isRareLabel = Lazy.of(() -> rare(graph::labelId));
        isRareContent = Lazy.of(() -> rare(evidence.both()::content));
    }

    /** The strongest first. The fields of an item have none: they are no records. */
    List<Signature> of(int record) {
        if (anatomy.isObject(graph.source(record))) {
            return List.empty();
        }
        int ownName = evidence.ownNames().numberOf(record);
        if (ownName != Pairing.NONE) {
            return List.of(new Signature(Kind.OWN_NAME, Pairing.NONE, ownName, Strength.UNIQUE));
        } else if (anatomy.isLeaf(record) || evidence.ownNames().isBoundToItsName(record)) {
            return List.empty();
        } else if (!anatomy.isListed(record)) {
            return anatomy.mayBeMap(graph.source(record)) ? ofMember(record) : List.empty();
        }
        Option<RecordKey> key = evidence.declaredKeys().keyOf(IntList.of(record));
        if (key.isDefined()) {
            boolean isRare = evidence.declaredKeys().labelsOf(record, key.get()).exists(isRareLabel.get()::test);
            return List.of(signature(
                    Kind.DECLARED_KEY,
                    record,
                    evidence.declaredKeys().numberOf(record, key.get()),
                    isRare ? Strength.UNIQUE : Strength.IDENTIFYING));
        }
        return name(record).orElse(() -> firstValue(record)).toList().prependAll(content(record));
    }

    /** A key that other maps have too may be the name of a field, and says little. */
    private List<Signature> ofMember(int member) {
        if (isRareLabel.get().test(graph.labelId(member))) {
            return List.of(signature(Kind.MAP_KEY, member, 0, Strength.UNIQUE));
        }
        boolean hasSeveralValues = fields.valuesOf(member).length > 1;
        return content(member)
                .map(found -> signature(
                        Kind.CONTENT,
                        member,
                        found.value(),
                        hasSeveralValues && found.strength() == Strength.UNIQUE
                                ? Strength.IDENTIFYING
                                : Strength.SUGGESTIVE))
                .toList();
    }

    private Option<Signature> name(int record) {
        return fields.namesOf(record)
                .find(name -> isRare(record, name)
                        || (fields.isString(record, name) && fields.rank(name).isPlain()))
                .map(name -> signature(
                        Kind.NAME,
                        record,
                        Pairs.of(name, fields.labelAt(record, name)),
                        isRare(record, name) ? Strength.UNIQUE : Strength.IDENTIFYING));
    }

    /** Records tend to begin with their key. */
    private Option<Signature> firstValue(int record) {
        int body = anatomy.body(graph.target(record));
        long[] values = fields.valuesOf(graph.firstEdge(body));
        return Option.when(
                values.length == 1
                        && fields.isString(Pairs.second(values[0]))
                        && isRareLabel.get().test(Pairs.second(values[0])),
                () -> signature(
                        Kind.FIRST_VALUE,
                        record,
                        Pairs.of(graph.labelId(graph.firstEdge(body)), Pairs.second(values[0])),
                        Strength.UNIQUE));
    }

    /** A truth value or a null says nothing, and a number little. */
    private Option<Signature> content(int record) {
        long[] values = fields.valuesOf(record);
        boolean isRare = isRareContent.get().test(evidence.both().content(record));
        boolean isTelling = values.length > 1 || (values.length == 1 && fields.isString(Pairs.second(values[0])));
        boolean isNumber = values.length == 1 && !Double.isNaN(fields.numberAt(record, Pairs.first(values[0])));
        return Option.when(
                isTelling || (isNumber && isRare),
                () -> signature(
                        Kind.CONTENT,
                        record,
                        evidence.both().below(record),
                        isTelling && isRare ? Strength.UNIQUE : Strength.SUGGESTIVE));
    }

    private boolean isRare(int record, int field) {
        return isRareLabel.get().test(fields.labelAt(record, field));
    }

    private Signature signature(Kind kind, int record, long value, Strength strength) {
        return new Signature(kind, graph.labelId(record), value, strength);
    }

    /** What no two edges of one graph have. */
    private LongPredicate rare(IntToLongFunction key) {
        LongSet repeated = new LongOpenHashSet();
        LongSet seen = new LongOpenHashSet();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (edge == evidence.both().edgeOffset) {
                seen.clear();
            }
            if (!seen.add(key.applyAsLong(edge))) {
                repeated.add(key.applyAsLong(edge));
            }
        }
        return value -> !repeated.contains(value);
    }
}
