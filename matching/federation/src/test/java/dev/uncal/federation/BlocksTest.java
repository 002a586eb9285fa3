package dev.uncal.federation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.matching.Constraint;
import dev.uncal.matching.Host;
import dev.uncal.matching.Pattern;
import dev.uncal.matching.internal.search.SearchEngine;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BlocksTest extends Served {
    private static final int CUSTOMERS = 60;

    /** Figure 5. */
    private static final Pattern ADVERTISE_AUTHOR = Pattern.named("advertiseAuthor", "C", "A2")
            .shareable()
            .body(b -> b.relation("W", "C", "shop.Customer.wishes", "B")
                    .relation("S", "B", "publisher.Book.sellings", "Sold")
                    .check(match -> Integer.parseInt(match.get(0).value()) >= 10, "Sold")
                    .relation("R", "A1", "publisher.Author.hasWritten", "B")
                    .relation("L1", "C1", "shop.Customer.likes", "A1")
                    .relation("L2", "C1", "shop.Customer.likes", "A2")
                    .link(Constraint.Link.DIFFERENT, "A1", "A2")
                    .relation("T", "A2", "publisher.Author.rating", "Stars")
                    .value("Stars", "5"));

    private static final Pattern SOLD =
            Pattern.named("sold", "B", "N").body(b -> b.relation("B", "publisher.Book.sellings", "N"));

    private final Trade trade = new Trade();
    private Remote publisher;

    /** Customer i wishes for book i, and likes its author and the next. The catalogue is much larger. */
    @BeforeEach
    void serveTheTrade() {
        for (int i = 0; i < 20 * CUSTOMERS; i++) {
            trade.author("a" + i, 4 + i % 2).book("b" + i, "a" + i, i);
        }
        for (int i = 0; i < CUSTOMERS; i++) {
            trade.wishes("c" + i, "b" + i).likes("c" + i, "a" + i).likes("c" + i, "a" + (i + 1));
        }
        publisher = serve(trade.publisher);
    }

    @Test
    void advertiseAuthorHasThePapersTwoBlocks() {
        Federation federation = join(trade.shop, publisher);
        long before = federation.calls();
        int[] arguments = {trade.shop.find("shop.c20").get().id(), Host.NONE};
        List<String> plan = new SearchEngine(trade.shop.host())
                .explain(ADVERTISE_AUTHOR, arguments)
                .lines()
                .map(line -> line.strip().replaceAll(" {2,}.*", ""))
                .toList();

        List<List<String>> blocks = new ArrayList<>();
        for (String line : plan) {
            if (line.startsWith("block")) {
                blocks.add(new ArrayList<>());
            }
            if (line.startsWith("block") || line.startsWith("|")) {
                blocks.get(blocks.size() - 1).add(line);
            }
        }
        assertThat(blocks).as(String.join("\n", plan)).hasSize(2);
        assertThat(blocks.get(0))
                .containsExactlyInAnyOrder(
                        "block at publisher, given B",
                        "| src^FB(S, B)",
                        "| trg^BF(S, Sold)",
                        "| trg^FB(R, B)",
                        "| src^BF(R, A1)",
                        "| boundary: B, A1");
        assertThat(blocks.get(1))
                .containsExactly(
                        "block at publisher, given A2", "| src^FB(T, A2)", "| trg^BF(T, Stars)", "| boundary: A2");
        assertThat(plan).endsWith("2 matches");
        assertThat(federation.calls() - before).isEqualTo(2);
    }

    @Test
    void manyBindingsTravelInOneCall() {
        Trade other = new Trade();
        for (int i = 0; i < CUSTOMERS; i++) {
            other.wishes("c" + i, "b" + i).likes("c" + i, "a" + i).likes("c" + i, "a" + (i + 1));
        }
        Federation with = join(trade.shop, publisher.withOffset(1));
        Federation without = join(other.shop, publisher.withOffset(1).withoutBlocks());

        assertThat(Trade.matches(trade.shop, ADVERTISE_AUTHOR))
                .hasSize(50)
                .isEqualTo(Trade.matches(other.shop, ADVERTISE_AUTHOR));
        assertThat(with.calls()).isLessThanOrEqualTo(5);
        assertThat(without.calls()).isGreaterThan(2 * CUSTOMERS);
    }

    @Test
    void theOffsetDecidesBetweenACallForEachRowAndOneForAll() {
        Pattern wished = Pattern.named("wished", "C", "N")
                .body(b -> b.relation("C", "shop.Customer.wishes", "B").relation("B", "publisher.Book.sellings", "N"));
        Federation near = join(trade.shop, publisher.withOffset(1));
        assertThat(trade.shop.matcher().explain(wished))
                .contains("block at publisher, given B")
                .endsWith("60 matches\n");
        near.close();

        join(trade.shop, publisher.withOffset(10_000));
        assertThat(trade.shop.matcher().explain(wished))
                .contains("| inst^FB(")
                .doesNotContain("given")
                .endsWith("60 matches\n");
    }

    @Test
    void aNegationAsksForAllItsRowsAtOnce() {
        Pattern unsold = Pattern.named("unsold", "C")
                .body(b -> b.relation("C", "shop.Customer.wishes", "B").not(SOLD, "B", "Any"));
        Federation federation = join(trade.shop, publisher);
        long before = federation.calls();

        assertThat(trade.shop.matcher().explain(unsold))
                .contains("ask ahead for sold")
                .endsWith("0 matches\n");
        assertThat(federation.calls() - before).isEqualTo(1);
    }
}
