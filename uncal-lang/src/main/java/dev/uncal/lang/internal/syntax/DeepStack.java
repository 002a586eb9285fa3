package dev.uncal.lang.internal.syntax;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs a recursion over a syntax tree on a stack that is large enough, whatever the caller's thread has left. */
public final class DeepStack {
    /** Only reserved: pages are touched as the recursion reaches them. */
    private static final long STACK_BYTES = 256L << 20;

    private DeepStack() {}

    /** The work's result, or what it throws. Within such work, a further call costs nothing. */
    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof Worker) {
            return work.get();
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        new Worker(task).start();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } catch (ExecutionException e) {
            throw unwrap(e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static RuntimeException unwrap(ExecutionException failure) {
        Throwable cause = failure.getCause();
        if (cause instanceof StackOverflowError) {
            return UncalException.limit(
                    Diagnostic.of("this nests too deeply for the stack, whatever --max-depth allows")
                            .withHint("name inner parts with markers, and join them with cycle"));
        }
        if (cause instanceof Error error) {
            throw error;
        }
        return cause instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
    }

    private static final class Worker extends Thread {
        Worker(Runnable task) {
            super(null, task, "uncal-deep-stack", STACK_BYTES);
            setDaemon(true);
        }
    }
}
