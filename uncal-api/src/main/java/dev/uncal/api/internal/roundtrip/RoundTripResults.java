package dev.uncal.api.internal.roundtrip;

import dev.uncal.lang.diagnostic.Diagnostic;
import io.vavr.collection.Seq;

/** What a survey found: the table for people, and the broken laws. */
public record RoundTripResults(String table, Seq<Diagnostic> breaches) {}
