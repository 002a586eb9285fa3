package dev.uncal.viz.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.uncal.api.Update;
import dev.uncal.api.internal.trace.TracedRun;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.draft.SpanningTree;
import dev.uncal.runtime.internal.plan.Recursion;
import dev.uncal.runtime.internal.provenance.Witness;
import dev.uncal.viz.Picture;
import dev.uncal.viz.Renderer;
import dev.uncal.viz.scene.EdgeStatus;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.io.IOException;

/** Writes what the page shows as JSON, which its script turns into text nodes. */
record ReportData(Trace trace, Renderer renderer, JsonGenerator json) {
    private static final int LONGEST_TERM = 2_000;
    private static final int LONGEST_LINE = 120;

    void write() throws IOException {
        json.writeStartObject();
        program();
        steps();
        lineage(new Lineage(run().engine().asWritten(run().today())));
        pictures("forward", TracePictures.forward(trace));
        pictures("backward", TracePictures.backward(trace));
        for (TracedPut put : trace.put()) {
            put(put);
        }
        json.writeArrayFieldStart("legend");
        for (EdgeStatus status : List.of(EdgeStatus.values()).remove(EdgeStatus.PLAIN)) {
            json.writeStartObject();
            json.writeStringField("sign", status.sign());
            json.writeStringField("colour", String.format("#%06x", status.colour()));
            json.writeStringField("meaning", status.meaning());
            json.writeBooleanField("isChange", status.isChange());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private TracedRun run() {
        return trace.run.get();
    }

    private SourceText programText() {
        return run().engine().program().program().body().span().source();
    }

    private void program() throws IOException {
        json.writeStringField("name", programText().name());
        json.writeStringField("sourceName", trace.source.name());
        json.writeStringField("text", programText().text());
        json.writeStringField("optimized", trace.rewrittenProgram());
        json.writeArrayFieldStart("outline");
        for (TypedExpression entry : trace.expressions()) {
            json.writeStartObject();
            json.writeNumberField("depth", entry.depth());
            json.writeStringField("head", entry.head());
            json.writeStringField("type", entry.markerType());
            places(Option.some(entry.place()));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void steps() throws IOException {
        json.writeArrayFieldStart("steps");
        for (AppliedRule step : trace.rewritingSteps()) {
            json.writeStartObject();
            json.writeStringField("rule", step.rule());
            json.writeStringField("fact", step.fact());
            json.writeStringField("before", abridged(step.before(), LONGEST_TERM));
            json.writeStringField("after", abridged(step.after(), LONGEST_TERM));
            places(Option.some(step.place()));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void lineage(Lineage lineage) throws IOException {
        Graph view = lineage.written().view();
        SpanningTree tree = new SpanningTree(view);
        picture("view", lineage.view());
        picture("source", lineage.within(Picture.of(trace.source)));
        json.writeObjectFieldStart("edges");
        for (int edge : lineage.view().shownEdges()) {
            json.writeObjectFieldStart(Integer.toString(edge));
            json.writeStringField("label", abridged(view.label(edge).toString(), LONGEST_LINE));
            json.writeStringField("meaning", lineage.statusOf(edge).meaning());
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
        Source source = trace.source.stored();
        json.writeStartObject();
        json.writeNumberField("id", edge);
        json.writeStringField("label", abridged(source.graph().label(edge).toString(), LONGEST_LINE));
        json.writeStringField("place", source.placeOf(edge).map(Span::toString).getOrElse(""));
        json.writeStringField("variables", variables.map(name -> "$" + name).mkString(", "));
        json.writeEndObject();
    }

    private void pictures(String name, Vector<TracePicture> pictures) throws IOException {
        json.writeArrayFieldStart(name);
        for (TracePicture next : pictures) {
            json.writeStartObject();
            json.writeStringField("title", next.picture().title());
            picture("svg", next.picture().withTitle(""));
            places(next.place());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void put(TracedPut put) throws IOException {
        Seq<Diagnostic> messages = put.outcome().fold(refusal -> List.of(refusal.diagnostic()), Update::report);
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

    private void picture(String name, Picture picture) throws IOException {
        json.writeStringField(name, renderer.draw(picture).svg());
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
