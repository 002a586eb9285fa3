package dev.uncal.federation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.matching.ModelSpace;
import dev.uncal.matching.Pattern;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;

class SplitProperties {
    private static final int TRIES = 40;
    private static final int PATTERNS = 12;

    private int fruitful;

    @Property(tries = TRIES, seed = "11", shrinking = ShrinkingMode.OFF)
    void aSplitModelHasTheMatchesOfTheMergedOneBeforeAndAfterChanges(@ForAll Random random) throws IOException {
        RandomSplit split = new RandomSplit(random);
        ModelSpace here = split.parts.get("here");
        Path folder = Files.createTempDirectory("uncal");
        try (ModuleServer p = serve(split, "p", folder);
                ModuleServer q = serve(split, "q", folder);
                Federation federation = Federation.join(
                        here,
                        List.of(remote(p, random), remote(q, random)),
                        warning -> assertThat(warning).isNull())) {
            for (int i = 0; i < PATTERNS; i++) {
                Pattern pattern = split.pattern();
                List<String> expected = Trade.matches(split.merged, pattern);
                assertThat(Trade.matches(here, pattern))
                        .as(() -> here.matcher().explain(pattern))
                        .isEqualTo(expected);
                fruitful += expected.isEmpty() ? 0 : 1;
                split.change();
                if (i == PATTERNS / 2) {
                    federation.commit(() -> {});
                }
            }
            federation.commit(() -> {});
        } finally {
            for (String module : RandomSplit.MODULES) {
                Files.deleteIfExists(folder.resolve(module));
            }
            Files.delete(folder);
        }
        for (String module : RandomSplit.MODULES) {
            assertThat(state(split.parts.get(module), module)).isEqualTo(state(split.merged, module));
        }
    }

    @AfterProperty
    void enoughPatternsHadMatches() {
        assertThat(fruitful).isGreaterThan(TRIES * PATTERNS / 4);
    }

    private static ModuleServer serve(RandomSplit split, String module, Path folder) {
        return ModuleServer.start(
                split.parts.get(module), RandomSplit.module(module), folder.resolve(module), ServeOptions.DEFAULT);
    }

    private static Remote remote(ModuleServer server, Random random) {
        Remote remote = Remote.at(server.module(), server.address())
                .withOffset(List.of(0, 2, 50).get(random.nextInt(3)));
        return random.nextInt(12) == 0 ? remote.withoutBlocks() : remote;
    }

    private static List<String> state(ModelSpace model, String module) {
        Pattern entities = Pattern.named("entities", "X").body(b -> b.entity("X", module + ".T"));
        Pattern relations =
                Pattern.named("relations", "R", "B").shareable().body(b -> b.relation("R", "A", module + ".T.r", "B"));
        return Stream.concat(
                        model.matcher()
                                .matches(entities)
                                .map(match -> match + " " + match.get("X").value()),
                        Trade.matches(model, relations).stream())
                .sorted()
                .toList();
    }
}
