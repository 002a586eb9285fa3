package dev.uncal.viz.internal.trace;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.outcome.Outcome;
import dev.uncal.runtime.internal.outcome.Rejection;
import dev.uncal.runtime.internal.trace.Snapshot;
import dev.uncal.runtime.internal.trace.Stage;
import dev.uncal.runtime.internal.trace.Tracer;
import dev.uncal.viz.internal.scene.Changes;
import dev.uncal.viz.internal.scene.Groups;
import dev.uncal.viz.internal.scene.Scene;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Locale;

/** The pictures of a trace, in the order in which their graphs come about. */
public final class Storyboard {
    /** Matches every {@link Shot#name}. */
    public static final String NAMES =
            "source|rec|rec-pieces|append|cycle|let|view|minimized-view|edited-view|new-source";

    private static final int MOST_STAGES = 200;

    private final Run run;
    private final Tracer.Trace trace;

    public Storyboard(Run run) {
        this.run = run;
        trace = run.engine().trace(run.today().source(), run.sourceNames(), run.entersBodies(), MOST_STAGES);
    }

    public Vector<Shot> all() {
        return forward().appendAll(backward());
    }

    public Vector<Shot> forward() {
        Graph view = run.today().view();
        return Vector.of(shot("source", source().titled("The source, " + run.sourceName())))
                .appendAll(trace.stages().map(Storyboard::shot))
                .append(shot(
                        "view",
                        Scene.of(view, Integer::toString)
                                .titled("The view"
                                        + omission().map(text -> "\n" + text).getOrElse(""))))
                .append(shot(
                        "minimized-view",
                        Scene.of(Bisimulation.minimize(view), Integer::toString).titled("The view, minimized")));
    }

    /** What to tell the user, if stages were left out. */
    public Option<String> omission() {
        return Option.when(trace.isCutOff(), "only the first " + MOST_STAGES + " intermediate graphs are drawn");
    }

    public Scene source() {
        return Scene.of(run.today().source().graph(), run.sourceNames());
    }

    public Vector<Shot> backward() {
        return run.put()
                .toVector()
                .flatMap(put -> Vector.of(editedView(put))
                        .appendAll(put.outcome().toOption().map(this::newSource)));
    }

    private static Shot editedView(Run.Put put) {
        Option<Diagnostic> refusal = put.outcome().swap().toOption().map(Rejection::diagnostic);
        Option<Span> place = refusal.flatMap(Diagnostic::span);
        ViewChange change = put.change();
        Scene scene = Changes.of(
                change.base(),
                Integer::toString,
                change.edits(),
                edit -> place.isDefined() && change.places().apply(edit).equals(place));
        return shot(
                "edited-view",
                scene.nearChanges()
                        .titled("The edited view"
                                + refusal.map(why -> "\nRefused: " + why.message())
                                        .getOrElse("")));
    }

    private Shot newSource(Outcome outcome) {
        Scene scene = Changes.of(run.today().source().graph(), run.sourceNames(), outcome.edits(), edit -> false);
        return shot("new-source", scene.nearChanges().titled("The new source"));
    }

    private static Shot shot(String name, Scene scene) {
        return new Shot(name, scene, Option.none());
    }

    private static Shot shot(Stage stage) {
        Snapshot snapshot = stage.snapshot();
        String subject = switch (stage.kind()) {
            case PIECES -> "Hubs and pieces of the rec";
            case REC -> "The rec";
            case APPEND -> "The @";
            case CYCLE -> "The cycle";
            case LET -> "The let";
        };
        String title =
                subject + " at " + stage.place().line() + ":" + stage.place().column() + ", of type " + stage.type()
                        + (stage.bindings().isEmpty() ? "" : stage.bindings().mkString("\nwhere ", ", ", ""));
        Groups groups = new Groups(
                snapshot.parts().map(part -> new Groups.Group(part.title(), Groups.NONE, part.isHub())),
                snapshot.partOf()::getInt);
        Scene scene = Scene.of(snapshot.graph(), snapshot.names()::get)
                .grouped(groups)
                .titled(title)
                .focused(focus -> focus.cutAt(snapshot.cut()::get));
        String name = stage.kind() == Stage.Kind.PIECES
                ? "rec-pieces"
                : stage.kind().name().toLowerCase(Locale.ROOT);
        return new Shot(name, scene, Option.some(stage.place()));
    }
}
