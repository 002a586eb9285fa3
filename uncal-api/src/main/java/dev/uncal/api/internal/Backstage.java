package dev.uncal.api.internal;

import dev.uncal.api.Document;
import dev.uncal.api.PutOptions;
import dev.uncal.api.View;
import dev.uncal.api.WriteOptions;
import dev.uncal.api.io.FileContent;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.runtime.internal.Engine;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.outcome.Outcome;
import dev.uncal.runtime.internal.outcome.Rejection;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.Tuple2;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives uncal's own tools what lies behind the public types, without making that a promise to users. */
public abstract class Backstage {
    private static volatile @Nullable Backstage door;

    /** {@link Document} and {@code Schema} do this as they are loaded, so the door is open for whoever has something to ask about. */
    public static void open(Backstage implementation) {
        door = implementation;
    }

    public static Backstage enter() {
        return Objects.requireNonNull(door);
    }

    public abstract StoredGraph stored(Document document);

    public abstract dev.uncal.lang.format.GraphSchema described(dev.uncal.api.Schema schema);

    public abstract Engine engine(View view);

    public abstract Evaluation evaluation(View view);

    /** The edits that a put finds, and what it makes of them. */
    public abstract Tuple2<ViewChange, Either<Rejection, Outcome>> attempt(
            View view, Document edited, PutOptions options);

    /** Throws if the file is one that the view was made from. */
    public abstract void refuseToOverwrite(View view, Path file);

    /** The view's text for a file, or else for a stream. */
    public abstract FileContent content(View view, Option<Path> file, WriteOptions options);

    /** {@link View#write}, of a text that may have been made already. Returns its warning. */
    public abstract Option<Diagnostic> write(View view, Path file, WriteOptions options, FileContent content);
}
