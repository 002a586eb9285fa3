package dev.uncal.lang.internal.typing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.testing.RandomPrograms;
import dev.uncal.lang.testing.TestGraphs;
import dev.uncal.lang.testing.Textbook;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class InferenceProperties {
    @Property(seed = "1", tries = 200)
    void theTypeDescribesTheResult(@ForAll long seed) {
        Random random = new Random(seed);
        TypedProgram typed = MarkerInference.check(RandomPrograms.nextOpen(random));
        Graph result = Textbook.evaluate(typed.program().body(), TestGraphs.of("0 a 1", "1 b 0"));

        assertThat(result.inputs().keySet())
                .containsExactlyElementsOf(typed.type().inputs());
        assertThat(result.outputMarkers()).isSubsetOf(typed.type().outputs());
        assertThat(new Types().of(typed.program().body())).isEqualTo(typed.type());
        assertThat(MarkerInference.check(typed.program()).program()).isSameAs(typed.program());
    }
}
