package dev.uncal.runtime.internal.put;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.edit.Edit;
import io.vavr.Lazy;
import io.vavr.control.Option;

/**
 * One of the user's edits, located in today's view.
 *
 * @param edit in the numbers of today's view
 * @param wording the edit as a verb phrase, such as {@code rename a.b to c}
 * @param place where it stands in the user's files
 */
record Request(Edit edit, Lazy<String> wording, Option<Span> place) {
    Diagnostic cannot(String reason) {
        return Diagnostic.at(place, "cannot " + wording.get() + ": " + reason);
    }
}
