package dev.uncal.matching.internal.plan;

import io.vavr.control.Option;
import java.util.BitSet;

/** The steps that a search graph's atoms can take. */
@FunctionalInterface
public interface StepChoices {
    /** The step for an atom when these slots are bound, if that adornment is allowed. */
    Option<Step> offer(int atom, BitSet bound);
}
