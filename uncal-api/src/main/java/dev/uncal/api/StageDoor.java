package dev.uncal.api;

import dev.uncal.api.internal.Backstage;
import dev.uncal.api.io.FileContent;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.runtime.internal.Engine;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.outcome.Outcome;
import dev.uncal.runtime.internal.outcome.Rejection;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.nio.file.Path;

/** The side of {@link Backstage} that can see this package. */
final class StageDoor extends Backstage {
    @Override
    public StoredGraph stored(Document document) {
        return document.stored();
    }

    @Override
    public dev.uncal.lang.format.GraphSchema described(Schema schema) {
        return schema.metamodel;
    }

    @Override
    public Engine engine(View view) {
        return view.engine;
    }

    @Override
    public Evaluation evaluation(View view) {
        return view.evaluation();
    }

    @Override
    public Tuple2<ViewChange, Either<Rejection, Outcome>> attempt(View view, Document edited, PutOptions options) {
        ViewChange change = view.puts().changeTo(edited, options);
        return Tuple.of(change, view.engine.put(view.evaluation(), change, options.policy));
    }

    @Override
    public void refuseToOverwrite(View view, Path file) {
        view.refuseToOverwrite(file);
    }

    @Override
    public FileContent content(View view, Option<Path> file, WriteOptions options) {
        return view.content(file, options);
    }

    @Override
    public Option<Diagnostic> write(View view, Path file, WriteOptions options, FileContent content) {
        return view.writeContent(file, options, content);
    }
}
