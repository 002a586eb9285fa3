package dev.uncal.lang.internal.work;

import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Independent pieces of work, shared out among the cores. Results and errors keep the order of the pieces. */
public final class AllCores {
    /** Fewer pieces than this are not worth a thread. */
    private static final int PIECES_PER_THREAD = 4;

    private record Failure(int index, RuntimeException thrown) {}

    private AllCores() {}

    /** The result for each piece, or else what the first piece to fail has thrown. */
    public static <A, B> List<B> map(List<A> pieces, Function<? super A, ? extends B> work) {
        AtomicReferenceArray<B> results = new AtomicReferenceArray<>(pieces.size());
        AtomicInteger next = new AtomicInteger();
        Supplier<Option<Failure>> worker = () -> {
            int index = next.getAndIncrement();
            try {
                for (; index < pieces.size(); index = next.getAndIncrement()) {
                    results.set(index, work.apply(pieces.get(index)));
                }
                return Option.none();
            } catch (RuntimeException thrown) {
                return Option.some(new Failure(index, thrown));
            } finally {
                next.set(pieces.size());
            }
        };
        int threads = Math.min(Runtime.getRuntime().availableProcessors(), pieces.size() / PIECES_PER_THREAD);
        Vector<Supplier<Option<Failure>>> workers =
                Vector.fill(threads - 1, () -> Background.of(true, worker)).prepend(worker);
        for (Failure first : workers.flatMap(Supplier::get).minBy(Failure::index)) {
            throw first.thrown();
        }
        return IntStream.range(0, pieces.size()).mapToObj(results::get).toList();
    }
}
