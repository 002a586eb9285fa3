package dev.uncal.api.internal.roundtrip;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.LabelFault;
import dev.uncal.runtime.internal.provenance.Origin;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.Random;

/** New labels for the edges of one generated edit. What shows one source edge twice gets one new label twice. */
final class NewLabels {
    private static final int MOST_TRIES = 20;

    private final Evaluation run;
    private final Graph source;
    private final Random random;
    private final Int2ObjectMap<Label> changed = new Int2ObjectOpenHashMap<>();

    NewLabels(Evaluation run, Random random) {
        this.run = run;
        this.source = run.source().graph();
        this.random = random;
    }

    /** What the edge would show if a source label that it reads were new, so that a computed label keeps its shape. */
    Option<Label> following(int viewEdge) {
        Origin origin = run.originOf(viewEdge);
        Label old = run.view().label(viewEdge);
        if (origin.isCopied()) {
            return Option.some(changed(origin.sourceEdges().iterator().nextInt()))
                    .filter(label -> !label.equals(old));
        }
        return List.ofAll(origin.sourceEdges())
                .iterator()
                .flatMap(read -> computed(origin, read))
                .find(label -> !label.equals(old));
    }

    private Option<Label> computed(Origin origin, int read) {
        try {
            return Option.some(origin.value(edge -> edge == read ? changed(edge) : source.label(edge)));
        } catch (LabelFault undefined) {
            return Option.none();
        }
    }

    private Label changed(int sourceEdge) {
        return changed.computeIfAbsent(sourceEdge, edge -> like(source.label(sourceEdge)));
    }

    /** A label of the same kind, if possible one that the source lacks. A kind with one label gives that label. */
    Label like(Label label) {
        Label next = near(label, 1);
        for (int tries = 1; tries < MOST_TRIES && source.idOf(next) >= 0; tries++) {
            next = near(label, 1 << tries);
        }
        return next;
    }

    private Label near(Label label, int reach) {
        int step = 1 + random.nextInt(reach);
        if (label instanceof Label.Symbol symbol) {
            return Label.symbol(longer(symbol.name()));
        } else if (label instanceof Label.Text text) {
            return Label.text(longer(text.value()));
        } else if (label instanceof Label.Int number) {
            return new Label.Int(number.value().add(BigInteger.valueOf(step)));
        } else if (label instanceof Label.Real number) {
            return Label.of(number.value() + step);
        }
        return label instanceof Label.Bool truth ? Label.of(!truth.value()) : label;
    }

    /** Digits stay digits, since the program may read them as a number. */
    private String longer(String text) {
        boolean numeric = !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
        return text + (char) (numeric ? '0' + random.nextInt(10) : 'a' + random.nextInt(26));
    }
}
