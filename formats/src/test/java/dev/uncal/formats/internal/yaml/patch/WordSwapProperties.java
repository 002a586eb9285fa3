package dev.uncal.formats.internal.yaml.patch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.Samples;
import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.yaml.RandomYaml;
import dev.uncal.formats.internal.yaml.graph.Merges;
import dev.uncal.formats.internal.yaml.graph.YamlGraph;
import dev.uncal.formats.internal.yaml.graph.YamlReader;
import dev.uncal.formats.internal.yaml.syntax.YamlScalars;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A swap of words gives the text that the patcher gives, which reads its own back. */
class WordSwapProperties {
    private static final List<String> PIECES =
            List.of("w", "w", "w", "1", "0x", "e", "no", "null", "_", ".", ":", " ", "-", "/", "@", "=", "+", "#", ",");

    @Property(tries = 6000, seed = "1", maxDiscardRatio = 20)
    void aSwapIsWhatThePatcherWrites(@ForAll Random random) {
        String text = RandomYaml.linked(random);
        YamlGraph content = YamlReader.read(new SourceText("in.yaml", text), Limits.DEFAULT);
        List<Integer> values = IntStream.range(0, content.graph().edgeCount())
                .filter(edge -> NodeShape.of(content.graph().label(edge)) == NodeShape.SCALAR)
                .boxed()
                .toList();
        Assume.that(!values.isEmpty());
        Vector<Edit> edits =
                Vector.fill(1 + random.nextInt(2), () -> new Edit.Rename(Samples.pick(random, values), value(random)));
        EditedTree<YamlGraph> meant = new EditedTree<>(content, new Delta(content.graph(), Vector.ofAll(edits)));
        EntryPositions positions = new EntryPositions(content.tree());
        YamlPatcher patcher = new YamlPatcher(meant, new Merges(content), positions, Limits.DEFAULT);

        Option<WordSwap> swap = WordSwap.of(meant, positions);

        Assume.that(swap.isDefined());
        String swapped = swap.get().write();
        assertThat(swap.get().readsBack(swapped)).as("%s in %s", edits, text).isTrue();
        assertThat(swapped)
                .as("%s in %s", edits, text)
                .isEqualTo(patcher.settle(
                                patcher.write(),
                                written -> YamlReader.read(new SourceText("x.yaml", written), Limits.DEFAULT))
                        .tree()
                        .source()
                        .text());
    }

    private static Label value(Random random) {
        String word = Vector.fill(1 + random.nextInt(4), () -> Samples.pick(random, PIECES))
                .mkString();
        return random.nextBoolean() ? Label.text(word) : YamlScalars.resolve(word);
    }
}
