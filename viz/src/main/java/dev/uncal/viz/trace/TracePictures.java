package dev.uncal.viz.trace;

import dev.uncal.api.Refusal;
import dev.uncal.api.SourceEdit;
import dev.uncal.api.ViewEdits;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.trace.Snapshot;
import dev.uncal.runtime.internal.trace.Stage;
import dev.uncal.viz.Picture;
import dev.uncal.viz.scene.NodeGroups;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Locale;

/** Composes the pictures of a trace, and gives them their titles. */
final class TracePictures {
    private TracePictures() {}

    static Vector<TracePicture> forward(Trace trace) {
        Graph view = trace.run.get().today().view();
        String omission = trace.omission().map(text -> "\n" + text).getOrElse("");
        return Vector.of(titled("source", Picture.of(trace.source), "The source, " + trace.source.name()))
                .appendAll(trace.intermediateGraphs()
                        .map(graph -> new TracePicture(graph.kind(), graph.picture(), Option.some(graph.place()))))
                .append(titled("view", Picture.of(view), "The view" + omission))
                .append(titled("minimized-view", Picture.of(Bisimulation.minimize(view)), "The view, minimized"));
    }

    static Vector<TracePicture> backward(Trace trace) {
        return trace.put()
                .toVector()
                .flatMap(put -> Vector.of(editedView(put))
                        .appendAll(put.outcome()
                                .toOption()
                                .map(update -> Picture.ofEdits(
                                        trace.source, update.edits().map(SourceEdit::edit)))
                                .map(picture -> titled("new-source", picture.nearChanges(), "The new source"))));
    }

    private static TracePicture editedView(TracedPut put) {
        Option<Diagnostic> refusal = put.refusal().map(Refusal::diagnostic);
        Option<Span> place = refusal.flatMap(Diagnostic::span);
        ViewEdits edits = put.edits();
        Picture picture = Picture.ofEdits(
                edits.base(),
                Integer::toString,
                edits.edits(),
                edit -> place.isDefined() && edits.placeOf(edit).equals(place));
        String reason = refusal.map(why -> "\nRefused: " + why.message()).getOrElse("");
        return titled("edited-view", picture.nearChanges(), "The edited view" + reason);
    }

    private static TracePicture titled(String name, Picture picture, String title) {
        return new TracePicture(name, picture.withTitle(title), Option.none());
    }

    static IntermediateGraph intermediate(Stage stage) {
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
        NodeGroups groups = new NodeGroups(
                snapshot.parts().map(part -> new NodeGroups.Group(part.title(), NodeGroups.NONE, part.isHub())),
                snapshot.partOf()::getInt);
        Picture picture = Picture.of(snapshot.graph(), snapshot.names()::get)
                .withGroups(groups)
                .withTitle(title)
                .withIncompleteNodes(snapshot.cut()::get);
        String kind = stage.kind() == Stage.Kind.PIECES
                ? "rec-pieces"
                : stage.kind().name().toLowerCase(Locale.ROOT);
        return new IntermediateGraph(kind, stage.place(), stage.type().toString(), stage.bindings(), picture);
    }
}
