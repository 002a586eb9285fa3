package dev.uncal.lang.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.testing.RandomPrograms;
import io.vavr.collection.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PrinterProperties {
    @Property(seed = "1", tries = 300)
    void aPrintedProgramParsesBackToTheSameTree(@ForAll long seed) {
        Random random = new Random(seed);
        for (Program program : List.of(RandomPrograms.nextOpen(random), RandomPrograms.nextFallible(random))) {
            String shape = Shapes.of(program.body());
            assertThat(Shapes.of(Shapes.parse(Printer.print(program)).body())).isEqualTo(shape);
            assertThat(Shapes.of(Shapes.parse(Printer.oneLine(program.body())).body()))
                    .isEqualTo(shape);
        }
    }
}
