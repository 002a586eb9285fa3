package dev.uncal.formats.internal.table.view;

import dev.uncal.formats.internal.table.records.CellValue;
import dev.uncal.formats.internal.table.records.TableRecord;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Pairs the rows that have both another name and another place. In a list that makes a new record, but the rows of a table
 * are sorted at will, so they go by their other cells.
 */
final class RenamedRows {
    /** A value that more rows share leads to no candidates, which keeps the search linear. */
    private static final int COMMON = 64;

    private record Member(String column, CellValue value) {}

    /** @param isTelling whether the cells that the two share are more than one, or are in no other earlier row */
    private record Candidate(int row, int partner, int shared, int cells, boolean isTelling) {
        boolean differsInOneCell() {
            return isTelling && cells - shared <= 1;
        }
    }

    private final List<TableRecord> before;
    private final List<TableRecord> after;
    private final PairedRows rows;
    private final Map<Member, Integer> counts = new HashMap<>();

    RenamedRows(List<TableRecord> before, List<TableRecord> after, PairedRows rows) {
        this.before = before;
        this.after = after;
        this.rows = rows;
    }

    void pair() {
        boolean isSorted = rows.isSorted();
        if (isSorted) {
            rows.forgetPlaces();
        }
        BitSet taken = rows.taken();
        if (taken.cardinality() == Math.min(before.size(), after.size())) {
            return;
        }
        List<Candidate> candidates = candidates(taken).stream()
                .filter(candidate ->
                        isSorted ? 2 * candidate.shared() >= candidate.cells() : candidate.differsInOneCell())
                .sorted(Comparator.comparingInt(candidate -> candidate.cells() - candidate.shared()))
                .toList();
        List<Candidate> close =
                candidates.stream().filter(Candidate::differsInOneCell).toList();
        Map<Integer, List<Candidate>> byRow = close.stream().collect(Collectors.groupingBy(Candidate::row));
        Map<Integer, List<Candidate>> byPartner = close.stream().collect(Collectors.groupingBy(Candidate::partner));
        for (Candidate candidate : candidates) {
            if (rows.partnerOf(candidate.row()) == RowPairing.NONE && !taken.get(candidate.partner())) {
                boolean isOnlyOne = List.of(candidate).equals(byRow.get(candidate.row()))
                        && List.of(candidate).equals(byPartner.get(candidate.partner()));
                rows.pair(candidate.row(), candidate.partner(), isSorted && isOnlyOne);
                taken.set(candidate.partner());
            }
        }
    }

    private List<Candidate> candidates(BitSet taken) {
        Map<Member, List<Integer>> open = new HashMap<>();
        for (int partner = 0; partner < before.size(); partner++) {
            for (Member member : membersOf(before.get(partner))) {
                counts.merge(member, 1, Integer::sum);
                if (!taken.get(partner)) {
                    open.computeIfAbsent(member, unseen -> new ArrayList<>()).add(partner);
                }
            }
        }
        return IntStream.range(0, after.size())
                .filter(row -> rows.partnerOf(row) == RowPairing.NONE)
                .boxed()
                .flatMap(row -> membersOf(after.get(row)).stream()
                        .map(member -> open.getOrDefault(member, List.of()))
                        .filter(partners -> partners.size() <= COMMON)
                        .flatMap(List::stream)
                        .distinct()
                        .map(partner -> compare(row, partner)))
                .toList();
    }

    private Candidate compare(int row, int partner) {
        List<Member> now = membersOf(after.get(row));
        List<Member> old = membersOf(before.get(partner));
        List<Member> shared = now.stream().filter(new HashSet<>(old)::contains).toList();
        boolean isTelling =
                shared.size() > 1 || shared.stream().anyMatch(member -> counts.getOrDefault(member, 0) == 1);
        return new Candidate(row, partner, shared.size(), Math.max(now.size(), old.size()), isTelling);
    }

    private static List<Member> membersOf(TableRecord record) {
        return record.cells().values().stream()
                .map(cell -> new Member(cell.column().name(), cell.value()))
                .toList();
    }
}
