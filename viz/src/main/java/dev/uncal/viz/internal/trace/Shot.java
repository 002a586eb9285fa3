package dev.uncal.viz.internal.trace;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.viz.internal.scene.Scene;
import io.vavr.control.Option;

/**
 * One picture of a trace.
 *
 * @param name a word or two, fit for a file's name
 * @param place the expression whose graph it is
 */
public record Shot(String name, Scene scene, Option<Span> place) {}
