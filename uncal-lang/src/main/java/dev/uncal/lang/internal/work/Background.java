package dev.uncal.lang.internal.work;

import io.vavr.Lazy;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** A value that another core works out meanwhile. What it throws is thrown by {@link #get}, so errors keep their order. */
public final class Background<T> implements Supplier<T> {
    private static final long STACK_BYTES = 512L << 20;

    private final CompletableFuture<T> result = new CompletableFuture<>();

    private Background() {}

    /** Small work is not worth a thread, and is done when it is asked for. */
    public static <T> Supplier<T> of(boolean isLarge, Supplier<T> work) {
        if (!isLarge || Runtime.getRuntime().availableProcessors() < 2) {
            return Lazy.of(work);
        }
        Background<T> task = new Background<>();
        Thread thread = new Thread(null, () -> task.result.complete(work.get()), "uncal-background", STACK_BYTES);
        thread.setUncaughtExceptionHandler((unused, failure) -> task.result.completeExceptionally(failure));
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    @Override
    public T get() {
        try {
            return result.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        }
    }
}
