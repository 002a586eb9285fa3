package dev.uncal.federation;

import dev.uncal.federation.internal.client.Peers;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.matching.ModelSpace;
import dev.uncal.matching.internal.model.ModelStore;
import java.util.List;
import java.util.function.Consumer;

/**
 * Joins a model to remote modules. While it is open, the model's matcher, rules and machines work on all of them as on one
 * model. Changes to remote elements stay private until {@link #commit}. Like the model, it is for one thread at a time.
 *
 * <pre>{@code
 * try (var trade = Federation.join(shop, List.of(Remote.at("publisher", "127.0.0.1:7001")), System.err::println)) {
 *     shop.apply(buyBook);
 *     trade.commit(() -> save(shop));
 * }
 * }</pre>
 *
 * <p>A search that cannot reach a module throws an {@link UncalException}. So does one that needs a module which another
 * caller has changed since the join, with the kind {@code CONFLICT}: load the model and join again.
 */
public final class Federation implements AutoCloseable {
    private final Peers peers;

    private Federation(Peers peers) {
        this.peers = peers;
    }

    /**
     * Adds the modules' exported types to the model, and brings its reference nodes up to date. If it throws, the model
     * stays as it was.
     *
     * @param warnings hears of reference nodes whose originals are gone, and of a commit that could not be finished
     */
    public static Federation join(ModelSpace model, List<Remote> remotes, Consumer<Diagnostic> warnings) {
        return new Federation(Peers.join(
                ModelStore.of(model), remotes.stream().map(Remote::route).toList(), warnings));
    }

    /** Throws if a module would refuse the changes so far, and else says whether any is remote. It commits nothing. */
    public boolean check() {
        return peers.check();
    }

    /**
     * Commits the changes so far. Each module stores and promises its part, {@code save} stores the local model, and then
     * the modules are told. If it throws, no module is changed. Call it outside {@link ModelSpace#atomically}.
     *
     * @param save sees the model as it is to be stored: with only the reference nodes that it needs, and with a mark by
     *     which the next {@link #join} finishes a commit that broke off
     */
    public void commit(Runnable save) {
        peers.commit(save);
    }

    /** How many remote calls have been made, retries included. */
    public long calls() {
        return peers.calls();
    }

    /** Disconnects. The modules never see changes that were not committed, though the model still shows them. */
    @Override
    public void close() {
        peers.close();
    }
}
