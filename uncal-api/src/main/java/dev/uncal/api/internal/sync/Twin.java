package dev.uncal.api.internal.sync;

import dev.uncal.runtime.internal.pairing.Pairing;
import java.util.function.ToIntFunction;

/** The number of a node or an edge on each side, or {@link Pairing#NONE} where a side lacks it. */
record Twin(int left, int right) {
    static final Twin NEITHER = new Twin(Pairing.NONE, Pairing.NONE);

    static Twin by(ToIntFunction<Hand> each) {
        return new Twin(each.applyAsInt(Hand.LEFT), each.applyAsInt(Hand.RIGHT));
    }

    static Twin only(Hand hand, int number) {
        return by(any -> any == hand ? number : Pairing.NONE);
    }

    int of(Hand hand) {
        return hand == Hand.LEFT ? left : right;
    }

    boolean has(Hand hand) {
        return of(hand) != Pairing.NONE;
    }

    boolean isWhole() {
        return left != Pairing.NONE && right != Pairing.NONE;
    }
}
