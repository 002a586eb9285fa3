package dev.uncal.lang.format;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.compare.Correspondence;
import io.vavr.control.Option;

/**
 * A document that takes edits in the way that all formats share: object, splice the text, read it again, and compare
 * what was read with what was meant. A format fills in the steps.
 */
public abstract class PatchableDocument extends TextDocument {
    protected PatchableDocument(Format format, EncodedText text) {
        super(format, text);
    }

    /** The characters that the file needs for a label, to be checked against its encoding. */
    protected abstract String spell(Label label);

    /** Why the format's syntax could not hold the edits, if so. It takes time in proportion to the edits. */
    protected abstract Option<Diagnostic> formatObjection(Delta delta);

    /** The text with the edits made and all else kept. There is at least one edit, and no objection. */
    protected abstract String splice(Delta delta);

    /** The document of a changed text, read with this one's settings. */
    protected abstract StoredGraph reread(EncodedText changed);

    /** Whether a patched document holds what the edits meant: by default the same nodes, with their edges in order. */
    protected boolean holds(Delta delta, StoredGraph patched) {
        return Correspondence.holds(delta.after(), patched.graph());
    }

    @Override
    public final Option<Diagnostic> objection(Delta delta) {
        return delta.isEmpty()
                ? Option.none()
                : formatObjection(delta).orElse(() -> text.objection(delta.edits(), this::spell));
    }

    @Override
    public final StoredGraph patch(Delta delta) {
        if (delta.isEmpty()) {
            return this;
        }
        for (Diagnostic objection : objection(delta)) {
            throw UncalException.badInput(objection);
        }
        return verified(delta, splice(delta));
    }

    /**
     * The document of a spliced text, once it is known to hold the edits. A format overrides this only if it can tell
     * without reading the text, or has another spelling to try when the first reads back wrong.
     */
    protected StoredGraph verified(Delta delta, String spliced) {
        StoredGraph patched = readBack(spliced);
        if (!holds(delta, patched)) {
            throw new IllegalStateException("the patched text does not hold the intended graph");
        }
        return patched;
    }

    /** Reads a spliced text. That it cannot be read is a bug in the format, and no fault of the input. */
    protected final StoredGraph readBack(String spliced) {
        try {
            return reread(text.withText(spliced));
        } catch (UncalException e) {
            if (e.kind() == UncalException.Kind.LIMIT) {
                throw e;
            }
            throw new IllegalStateException("the patched text cannot be read: " + e.getMessage(), e);
        }
    }
}
