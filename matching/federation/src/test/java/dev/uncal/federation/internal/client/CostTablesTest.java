package dev.uncal.federation.internal.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.federation.ModuleServer;
import dev.uncal.federation.ServeOptions;
import dev.uncal.federation.Served;
import dev.uncal.federation.Trade;
import dev.uncal.federation.internal.wire.HostAndPort;
import dev.uncal.matching.Pattern;
import dev.uncal.matching.internal.model.ModelStore;
import dev.uncal.matching.internal.plan.Planner;
import dev.uncal.matching.internal.plan.StepChoices;
import dev.uncal.matching.internal.plan.StepOrdering;
import dev.uncal.matching.internal.search.SearchEngine;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Tables 1 and 2 of the paper: the costs of the search operations of checkConsistency, with B and C bound. */
class CostTablesTest extends Served {
    /** The table's rows, as the steps that follow each edge from its bound end. */
    private static final List<String> OPERATIONS =
            List.of("src^FB(Has, C)", "trg^FB(Contains, B)", "trg^FB(HasWritten, B)", "src^FB(Likes, C)");

    private static final Pattern CHECK_CONSISTENCY = Pattern.named("checkConsistency", "C", "B")
            .body(b -> b.relation("Has", "C", "shop.Customer.has", "O")
                    .relation("Contains", "O", "shop.Order.contains", "B")
                    .relation("HasWritten", "A", "publisher.Author.hasWritten", "B")
                    .relation("Likes", "C", "shop.Customer.likes", "A")
                    .relation("Wishes", "C", "shop.Customer.wishes", "B"));

    private final Trade trade = new Trade();
    private Peers peers;

    /** The planner counts, so the model has the paper's 25 for each to-n edge. */
    @BeforeEach
    void serveTheTrade() {
        for (int i = 0; i < 25; i++) {
            trade.author("a" + i, 3).likes("ann", "a" + i).order("ann", "o" + i, "emma");
        }
        trade.book("emma", "a0", 1).wishes("ann", "emma");
        ModuleServer server =
                keep(ModuleServer.start(trade.publisher, Trade.module(Trade.EXPORTS), log(), ServeOptions.DEFAULT));
        Route route = new Route(
                "publisher",
                HostAndPort.parse(server.address()),
                50,
                Option.none(),
                Option.none(),
                Duration.ofSeconds(30),
                true);
        peers = keep(Peers.join((ModelStore) trade.shop.host(), List.of(route), warning -> {}));
    }

    @Test
    void table1HasTheCostsWithoutTheOffset() {
        assertThat(costs(false)).containsExactly(25.0, 25.0, 1.0, 25.0);
    }

    @Test
    void table2AddsTheOffsetToHasWritten() {
        assertThat(costs(true)).containsExactly(25.0, 25.0, 51.0, 25.0);
    }

    private List<Double> costs(boolean hasOffset) {
        Map<String, Double> costs = new HashMap<>();
        StepOrdering reading = (graph, local) -> {
            StepChoices offers = hasOffset ? peers.offers(graph, local) : local;
            for (int atom = 0; atom < graph.atoms().size(); atom++) {
                offers.offer(atom, graph.given()).forEach(step -> costs.put(step.text(), step.work()));
            }
            return Planner.cheapest(graph, offers);
        };
        new SearchEngine(trade.shop.host(), reading).plan(CHECK_CONSISTENCY, BitSet.valueOf(new long[] {0b11}));
        return OPERATIONS.stream().map(costs::get).toList();
    }
}
