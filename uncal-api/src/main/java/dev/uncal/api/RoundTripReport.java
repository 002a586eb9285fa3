package dev.uncal.api;

import dev.uncal.api.internal.roundtrip.RoundTripResults;
import dev.uncal.lang.diagnostic.Diagnostic;
import io.vavr.collection.Seq;

/** What {@link Transformation#roundTrip} found. */
public final class RoundTripReport {
    private final RoundTripResults findings;

    RoundTripReport(RoundTripResults findings) {
        this.findings = findings;
    }

    /** For each place in the view, which edits are carried out. It is for people, and its wording may change. */
    public String table() {
        return findings.table();
    }

    /** One message for each time that a law was broken, which is a bug in uncal. */
    public Seq<Diagnostic> brokenLaws() {
        return findings.breaches();
    }

    @Override
    public String toString() {
        return table();
    }
}
