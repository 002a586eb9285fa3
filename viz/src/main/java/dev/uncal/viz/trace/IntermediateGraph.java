package dev.uncal.viz.trace;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.viz.Picture;
import io.vavr.collection.Seq;

/**
 * The value of one expression during a run.
 *
 * @param kind {@code rec-pieces}, {@code rec}, {@code append}, {@code cycle} or {@code let}
 * @param bindings the labels that the enclosing {@code rec}s have bound, outermost first, each as {@code $l = a}
 * @param picture its {@link Picture#graph} is the part of the value that is nearest the roots, of about 250 edges at most
 */
public record IntermediateGraph(String kind, Span place, String markerType, Seq<String> bindings, Picture picture) {}
