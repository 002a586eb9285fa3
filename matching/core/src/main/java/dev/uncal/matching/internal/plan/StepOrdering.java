package dev.uncal.matching.internal.plan;

import java.util.List;

/** Puts the steps of a search graph in an order. */
@FunctionalInterface
public interface StepOrdering {
    StepOrdering CHEAPEST = Planner::cheapest;

    /** A valid plan; or, if there is none, the steps that could be taken. */
    List<Step> order(SearchGraph graph, StepChoices offers);
}
