package dev.uncal.formats.internal.xmi.model;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.text.Spelling;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Why a graph is no model. Whoever catches it knows the place. A search meets many, so it has no stack trace. */
public final class Misfit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    public Misfit(String message) {
        this(Diagnostic.of(message));
    }

    public Misfit(String message, String hint) {
        this(Diagnostic.of(message).withHint(hint));
    }

    private Misfit(Diagnostic diagnostic) {
        super(diagnostic.message(), null, false, false);
        this.diagnostic = diagnostic;
    }

    /** For a name that is none of the known ones. */
    static Misfit unknown(String message, Label name, List<String> known) {
        return Spelling.nearest(Values.spell(name), known)
                .map(near -> new Misfit(message + " " + name, "did you mean '" + near + "'?"))
                .getOrElse(() -> new Misfit(message + " " + name));
    }

    public Misfit at(Option<Span> place) {
        return new Misfit(new Diagnostic(diagnostic.message(), place, diagnostic.notes(), diagnostic.hints()));
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
