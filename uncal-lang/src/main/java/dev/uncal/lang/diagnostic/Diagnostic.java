package dev.uncal.lang.diagnostic;

import io.vavr.collection.List;
import io.vavr.control.Option;

/** One message as data: what is wrong, where, what else is involved, and how to mend it. */
public record Diagnostic(String message, Option<Span> span, List<Note> notes, List<String> hints) {
    /** A further fact, often about another place. */
    public record Note(String message, Option<Span> span) {}

    public static Diagnostic of(String message) {
        return at(Option.none(), message);
    }

    public static Diagnostic at(Span span, String message) {
        return at(Option.some(span), message);
    }

    public static Diagnostic at(Option<Span> span, String message) {
        return new Diagnostic(message, span, List.empty(), List.empty());
    }

    public Diagnostic withNote(String note) {
        return withNote(Option.none(), note);
    }

    public Diagnostic withNote(Span place, String note) {
        return withNote(Option.some(place), note);
    }

    public Diagnostic withNote(Option<Span> place, String note) {
        return new Diagnostic(message, span, notes.append(new Note(note, place)), hints);
    }

    public Diagnostic withHint(String hint) {
        return new Diagnostic(message, span, notes, hints.append(hint));
    }

    /** The lines to show, each ended by a line feed, with ANSI colours if asked for. */
    public String render(boolean colour) {
        return new DiagnosticRenderer(colour).render(this);
    }

    @Override
    public String toString() {
        return render(false);
    }
}
