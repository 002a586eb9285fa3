package dev.uncal.viz.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.syntax.Printer;
import dev.uncal.optimizer.internal.rule.RewriteStep;
import dev.uncal.runtime.internal.draft.SpanningTree;
import dev.uncal.runtime.internal.outcome.Outcome;
import dev.uncal.runtime.internal.plan.Recursion;
import dev.uncal.runtime.internal.provenance.Witness;
import dev.uncal.viz.internal.PictureFormat;
import dev.uncal.viz.internal.Pictures;
import dev.uncal.viz.internal.scene.Scene;
import dev.uncal.viz.internal.scene.Tone;
import dev.uncal.viz.internal.trace.Run;
import dev.uncal.viz.internal.trace.Shot;
import dev.uncal.viz.internal.trace.Storyboard;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Writes what the page shows as JSON, which its script turns into text nodes. */
record ReportData(Run run, Storyboard board, Pictures pictures, JsonGenerator json) {
    private static final int LONGEST_TERM = 2_000;
    private static final int LONGEST_LINE = 120;

    void write() throws IOException {
        json.writeStartObject();
        program();
        steps();
        lineage(new Lineage(run.engine().asWritten(run.today())));
        shots("forward", board.forward());
        shots("backward", board.backward());
        for (Run.Put put : run.put()) {
            put(put);
        }
        json.writeArrayFieldStart("legend");
        for (Tone tone : List.of(Tone.values()).remove(Tone.PLAIN)) {
            json.writeStartObject();
            json.writeStringField("sign", tone.sign());
            json.writeStringField("colour", String.format("#%06x", tone.colour()));
            json.writeStringField("meaning", tone.meaning());
            json.writeBooleanField("isChange", tone.isChange());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private SourceText programText() {
        return run.engine().program().program().body().span().source();
    }

    private void program() throws IOException {
        json.writeStringField("name", programText().name());
        json.writeStringField("sourceName", run.sourceName());
        json.writeStringField("text", programText().text());
        json.writeStringField(
                "optimized", Printer.print(run.engine().rewriting().program().program()));
        json.writeArrayFieldStart("outline");
        for (Outline.Entry entry : Outline.of(run.engine().program())) {
            json.writeStartObject();
            json.writeNumberField("depth", entry.depth());
            json.writeStringField("head", entry.head());
            json.writeStringField("type", entry.type().toString());
            places(Option.some(entry.place()));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void steps() throws IOException {
        json.writeArrayFieldStart("steps");
        for (RewriteStep step : run.engine().rewriting().steps()) {
            json.writeStartObject();
            json.writeStringField("rule", step.rule());
            json.writeStringField("fact", step.fact());
            json.writeStringField("before", abridged(Printer.print(step.before()), LONGEST_TERM));
            json.writeStringField("after", abridged(Printer.print(step.after()), LONGEST_TERM));
            places(Option.some(step.place()));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void lineage(Lineage lineage) throws IOException {
        Graph view = lineage.written().view();
        SpanningTree tree = new SpanningTree(view);
        picture("view", lineage.view());
        picture("source", lineage.within(board.source()));
        json.writeObjectFieldStart("edges");
        for (int edge : Pictures.edgesOf(lineage.view()).toArray()) {
            json.writeObjectFieldStart(Integer.toString(edge));
            json.writeStringField("label", abridged(view.label(edge).toString(), LONGEST_LINE));
            json.writeStringField("meaning", lineage.toneOf(edge).meaning());
            places(lineage.expression(edge, tree));
            json.writeArrayFieldStart("origins");
            for (int origin : lineage.origins(edge)) {
                sourceEdge(origin, List.empty());
            }
            json.writeEndArray();
            json.writeArrayFieldStart("witnesses");
            for (Witness witness : lineage.witnesses(edge)) {
                for (int source : witness.edges()) {
                    sourceEdge(
                            source,
                            witness.binders()
                                    .flatMap(Recursion::writtenVariables)
                                    .distinct());
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void sourceEdge(int edge, List<String> variables) throws IOException {
        Source source = run.today().source();
        json.writeStartObject();
        json.writeNumberField("id", edge);
        json.writeStringField("label", abridged(source.graph().label(edge).toString(), LONGEST_LINE));
        json.writeStringField("place", source.placeOf(edge).map(Span::toString).getOrElse(""));
        json.writeStringField("variables", variables.map(name -> "$" + name).mkString(", "));
        json.writeEndObject();
    }

    private void shots(String name, Vector<Shot> shots) throws IOException {
        json.writeArrayFieldStart(name);
        for (Shot shot : shots) {
            json.writeStartObject();
            json.writeStringField("title", shot.scene().title());
            picture("svg", shot.scene().titled(""));
            places(shot.place());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void put(Run.Put put) throws IOException {
        Seq<Diagnostic> messages = put.outcome().fold(rejection -> List.of(rejection.diagnostic()), Outcome::report);
        json.writeObjectFieldStart("put");
        json.writeBooleanField("isRefused", put.outcome().isLeft());
        json.writeStringField(
                "messages",
                messages.isEmpty()
                        ? "Nothing was edited."
                        : messages.map(message -> message.toString().stripTrailing())
                                .mkString("\n"));
        places(messages.flatMap(Diagnostic::notes).flatMap(Diagnostic.Note::span));
        json.writeEndObject();
    }

    private void picture(String name, Scene scene) throws IOException {
        json.writeStringField(name, new String(pictures.draw(scene, PictureFormat.SVG), StandardCharsets.UTF_8));
    }

    /** Those that lie in the program, as pairs of offsets. */
    private void places(Iterable<Span> spans) throws IOException {
        json.writeArrayFieldStart("places");
        for (Span span : List.ofAll(spans).filter(any -> any.source().equals(programText()))) {
            json.writeArray(new int[] {span.start(), span.end()}, 0, 2);
        }
        json.writeEndArray();
    }

    private static String abridged(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most)) + "…";
    }
}
