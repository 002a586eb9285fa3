package dev.uncal.runtime.internal.identity;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.runtime.internal.pairing.Replacement;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * A record that may have been renamed or replaced, where that decides what becomes of hidden data.
 *
 * @param place where it stands in the edited view
 */
record Doubt(Replacement replacement, Option<Span> place, List<HiddenData.Part> hidden) {
    boolean isQuestion() {
        return replacement.extent() == Replacement.Extent.ALL_VALUES
                || replacement.extent() == Replacement.Extent.PLACE;
    }

    /** Whether a new record might get the same data. */
    boolean mayBeMoot() {
        return isQuestion() && hidden.forAll(HiddenData.Part::mayBeImplied);
    }

    Diagnostic warning() {
        return Diagnostic.at(
                        place,
                        "warning: " + replacement.newName() + " is taken to be " + replacement.oldName()
                                + " under a new name, and keeps what the view does not show: "
                                + HiddenData.names(hidden))
                .withHint("if it is a new record, delete the old one in a put of its own, or name the key with --key");
    }

    /** {@code edit} names the question among several. */
    Diagnostic question(String edit) {
        String data = HiddenData.names(hidden);
        String cause = replacement.extent() == Replacement.Extent.PLACE
                ? "its row may have moved"
                : "all its values have changed";
        return Diagnostic.at(
                        place,
                        "cannot tell whether " + replacement.newName() + " is " + replacement.oldName()
                                + " under a new name" + edit + ", since " + cause)
                .withNote(
                        hidden.head().place(),
                        "the source has more for " + replacement.oldName() + " than the view shows: " + data)
                .withNote("way 1: " + ways().get(0).message())
                .withNote("way 2: " + ways().get(1).message());
    }

    List<Diagnostic.Note> ways() {
        String data = HiddenData.names(hidden);
        return List.of(
                        "the same record; " + replacement.newName() + " keeps " + data,
                        "a new record; " + replacement.oldName() + " is deleted, with " + data)
                .map(way -> new Diagnostic.Note(way, hidden.head().place()));
    }
}
