package dev.uncal.api.internal.sync;

import io.vavr.collection.List;
import java.util.function.Function;

/** One thing for each side. */
public record Sides<T>(T left, T right) {
    public static <T> Sides<T> by(Function<Hand, T> each) {
        return new Sides<>(each.apply(Hand.LEFT), each.apply(Hand.RIGHT));
    }

    public T of(Hand hand) {
        return hand == Hand.LEFT ? left : right;
    }

    public <R> Sides<R> map(Function<T, R> each) {
        return new Sides<>(each.apply(left), each.apply(right));
    }

    public List<T> both() {
        return List.of(left, right);
    }

    Sides<T> swapped() {
        return new Sides<>(right, left);
    }
}
