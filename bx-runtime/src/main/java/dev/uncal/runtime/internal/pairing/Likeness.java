package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.internal.collect.Pairs;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The weakest evidence: the values that two records of one collection share, each worth 1 / how many records have it. */
final class Likeness {
    /** What standing in the same place is worth, as a share of the value that speaks for another place. */
    private static final double PLACE = 0.5;

    /** Of pairings that are as good, this prefers the one that keeps the order. */
    private static final double NEARNESS = 1e-7;

    private static final double ROUNDING = 1e-9;

    /** How alike a left and a right record are; 0 if they must not be paired. */
    interface Score {
        double of(int left, int right);
    }

    private final Fields fields;
    private final OpenEdges records;
    private final Lazy<Long2IntMap> holders;

    Likeness(Fields fields, OpenEdges records) {
        this.fields = fields;
        this.records = records;
        holders = Lazy.of(() -> {
            Long2IntMap most = fields.count(records.left());
            fields.count(records.right())
                    .forEach((value, count) -> most.mergeInt((long) value, (int) count, Math::max));
            return most;
        });
    }

    double of(int left, int right) {
        return weight(fields.shared(left, right));
    }

    /** The share of their values that two records have in common, from 0 to 1. */
    double share(int left, int right) {
        return 2.0
                * fields.shared(left, right).length
                / Math.max(1, fields.valuesOf(left).length + fields.valuesOf(right).length);
    }

    /** Whether what they share outweighs what they do not. */
    boolean prevails(int left, int right) {
        return 4 * of(left, right) > weight(fields.valuesOf(left)) + weight(fields.valuesOf(right)) + ROUNDING;
    }

    /** Whether no second record would be expected to have all the values that these two share. */
    boolean singlesOut(int left, int right) {
        double size = Math.max(records.left().size(), records.right().size());
        double expected = size;
        for (long value : fields.shared(left, right)) {
            expected *= holders.get().get(value) / size;
        }
        return expected < 2 - ROUNDING;
    }

    /** Makes the pairs whose scores add up to the most. */
    void pairBest(OpenEdges open, Score score) {
        double size = Math.max(open.left().size(), open.right().size());
        ArrayList<Seq<Assignment.Offer>> rows = new ArrayList<>();
        open.left().forEach(record -> rows.add(List.empty()));
        for (Assignment.Offer offer : offers(open, score)) {
            double distance = (offer.row() - offer.column()) / size;
            double weight = offer.weight() + NEARNESS * (1 - distance * distance);
            rows.set(
                    offer.row(),
                    rows.get(offer.row()).prepend(new Assignment.Offer(offer.row(), offer.column(), weight)));
        }
        open.pairAt(Assignment.best(Vector.ofAll(rows), open.right().size()));
    }

    /** Makes the pairs where each is more like the other than like any third. */
    void pairUnrivalled(OpenEdges open, Score score) {
        List<Assignment.Offer> offers = offers(open, score);
        int[] columns = favourites(offers, open.left().size());
        int[] rows = favourites(
                offers.map(Assignment.Offer::transposed), open.right().size());
        Arrays.setAll(
                columns,
                row -> columns[row] != Pairing.NONE && rows[columns[row]] == row ? columns[row] : Pairing.NONE);
        open.pairAt(columns);
    }

    /**
     * Undoes the pairs that were made in some gaps, if as many records came as went in each, and pairing
     * them in order is no worse. Values that were changed in place may meet other old values by accident.
     */
    void preferPlaces(List<OpenEdges> gaps, Score score) {
        if (gaps.isEmpty() || !gaps.forAll(OpenEdges::isEven)) {
            return;
        }
        Int2IntMap partners = gaps.head().partners();
        IntSet taken = new IntOpenHashSet();
        gaps.forEach(gap -> gap.left().forEach(left -> taken.add(partners.getOrDefault(left, Pairing.NONE))));
        double lead = 0;
        int disputed = 0;
        DoubleSummaryStatistics rarest = new DoubleSummaryStatistics();
        for (OpenEdges gap : gaps) {
            for (int i = 0; i < gap.left().size(); i++) {
                int left = gap.left().getInt(i);
                int opposite = gap.right().getInt(i);
                int partner = partners.getOrDefault(left, Pairing.NONE);
                if (partner == Pairing.NONE ? taken.contains(opposite) : partner != opposite) {
                    disputed++;
                    lead += score.of(left, opposite);
                }
                if (partner != Pairing.NONE && partner != opposite) {
                    lead -= score.of(left, partner);
                    rarest.accept(Arrays.stream(fields.shared(left, partner))
                            .mapToDouble(this::weight)
                            .max()
                            .orElse(0));
                }
            }
        }
        if (lead + disputed * PLACE * rarest.getAverage() > -ROUNDING) {
            gaps.forEach(OpenEdges::unpair);
        }
    }

    private static int[] favourites(List<Assignment.Offer> offers, int rows) {
        int[] favourites = Pairing.none(rows);
        double[] best = new double[rows];
        for (Assignment.Offer offer : offers) {
            if (offer.weight() > best[offer.row()] - ROUNDING) {
                favourites[offer.row()] = offer.weight() > best[offer.row()] + ROUNDING ? offer.column() : Pairing.NONE;
                best[offer.row()] = offer.weight();
            }
        }
        return favourites;
    }

    private List<Assignment.Offer> offers(OpenEdges open, Score score) {
        List<Assignment.Offer> offers = List.empty();
        for (long pair : open.isSettled() ? new long[0] : Candidates.among(open, fields)) {
            double weight =
                    score.of(open.left().getInt(Pairs.first(pair)), open.right().getInt(Pairs.second(pair)));
            if (weight > 0) {
                offers = offers.prepend(new Assignment.Offer(Pairs.first(pair), Pairs.second(pair), weight));
            }
        }
        return offers;
    }

    private double weight(long[] values) {
        double weight = 0;
        for (long value : values) {
            weight += weight(value);
        }
        return weight;
    }

    private double weight(long value) {
        return 1.0 / holders.get().get(value);
    }
}
