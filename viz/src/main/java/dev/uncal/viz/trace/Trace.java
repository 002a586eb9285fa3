package dev.uncal.viz.trace;

import dev.uncal.api.Document;
import dev.uncal.api.PutOptions;
import dev.uncal.api.Transformation;
import dev.uncal.api.View;
import dev.uncal.api.internal.trace.TracedRun;
import dev.uncal.lang.internal.syntax.Printer;
import dev.uncal.runtime.internal.trace.Tracer;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/** A program's run on one source, step by step. It is immutable, and each part is computed when it is first asked for. */
public final class Trace {
    private static final int MOST_STAGES = 200;

    final Document source;
    final Lazy<TracedRun> run;
    private final Lazy<View> view;
    private final boolean entersBodies;
    private final Lazy<Tracer.Trace> stages;
    private final Option<TracedPut> put;

    private Trace(Document source, Lazy<TracedRun> run, Lazy<View> view, boolean entersBodies, Option<TracedPut> put) {
        this.source = source;
        this.run = run;
        this.view = view;
        this.entersBodies = entersBodies;
        this.stages =
                run.map(traced -> traced.engine().trace(source.stored(), source::nodeName, entersBodies, MOST_STAGES));
        this.put = put;
    }

    /** Traces a program as it runs, so as rewritten at the level that it was compiled with. */
    public static Trace of(Transformation program, Document source) {
        return new Trace(
                source,
                Lazy.of(() -> TracedRun.of(program, source)),
                Lazy.of(() -> program.get(source)),
                false,
                Option.none());
    }

    /** Has the graphs inside {@code rec} bodies too, once for each piece. */
    public Trace withBodies() {
        return new Trace(source, run, view, true, put);
    }

    /** Tries a put of an edited view at once, and has its two ends too. No file is written. */
    public Trace withPut(Document edited, PutOptions options) {
        TracedPut tried = new TracedPut(view().editsIn(edited, options), view().put(edited, options));
        return new Trace(source, run, view, entersBodies, Option.some(tried));
    }

    /** The result of the run. */
    public View view() {
        return view.get();
    }

    /** The put that {@link #withPut} tried. */
    public Option<TracedPut> put() {
        return put;
    }

    /** The first 200 graphs between the source and the view, in the order in which they come about. */
    public Seq<IntermediateGraph> intermediateGraphs() {
        return stages.get().stages().map(TracePictures::intermediate);
    }

    /** What to tell the user, if there are more intermediate graphs than those. */
    public Option<String> omission() {
        return Option.when(stages.get().isCutOff(), "only the first " + MOST_STAGES + " intermediate graphs are drawn");
    }

    /** Every expression of the program in UnCAL, before optimization, each before its parts. */
    public Seq<TypedExpression> expressions() {
        return ExpressionTypes.of(run.get().engine().program());
    }

    /** The optimizer's steps, in order. */
    public Seq<AppliedRule> rewritingSteps() {
        return run.get()
                .engine()
                .rewriting()
                .steps()
                .map(step -> new AppliedRule(
                        step.rule(),
                        step.fact(),
                        Printer.print(step.before()),
                        Printer.print(step.after()),
                        step.place()));
    }

    /** The text of the program that those steps lead to. */
    public String rewrittenProgram() {
        return Printer.print(run.get().engine().rewriting().program().program());
    }

    /** The source, the intermediate graphs, the view, the minimized view, and then the two ends of the put. */
    public Seq<TracePicture> pictures() {
        return TracePictures.forward(this).appendAll(TracePictures.backward(this));
    }

    /** All of this as one web page that needs no network. It draws every picture, so it needs a Graphviz. */
    public String html() {
        return ReportPage.of(this);
    }
}
