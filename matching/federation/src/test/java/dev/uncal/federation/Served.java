package dev.uncal.federation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.matching.ModelSpace;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Servers and federations that last for one test. */
public abstract class Served {
    @TempDir
    protected Path folder;

    protected final List<String> warnings = new ArrayList<>();
    private final Deque<AutoCloseable> open = new ArrayDeque<>();

    @AfterEach
    protected void closeAll() throws Exception {
        while (!open.isEmpty()) {
            open.pop().close();
        }
    }

    protected <T extends AutoCloseable> T keep(T resource) {
        open.push(resource);
        return resource;
    }

    protected Path log() {
        return folder.resolve("publisher.log");
    }

    protected Remote serve(ModelSpace model) {
        return serve(model, ServeOptions.DEFAULT);
    }

    protected Remote serve(ModelSpace model, ServeOptions options) {
        ModuleServer server = keep(ModuleServer.start(model, Trade.module(Trade.EXPORTS), log(), options));
        return Remote.at(server.module(), server.address());
    }

    protected Federation join(ModelSpace model, Remote... remotes) {
        return keep(Federation.join(model, List.of(remotes), warning -> warnings.add(warning.message())));
    }

    /** Stops everything, and gives the small trade's publisher as its log has it. */
    protected ModelSpace stored() throws Exception {
        closeAll();
        ModelSpace model = Trade.small().publisher;
        ModuleServer.replay(model, Trade.module(Trade.EXPORTS), log());
        return model;
    }

    protected static void assertRefused(UncalException.Kind kind, String message, Runnable work) {
        assertThatThrownBy(work::run)
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        UncalException.class,
                        refusal -> assertThat(refusal.kind()).isEqualTo(kind));
    }

    protected static void assertRefused(String message, Runnable work) {
        assertRefused(UncalException.Kind.BAD_INPUT, message, work);
    }
}
