package dev.uncal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import dev.uncal.api.Documents;
import dev.uncal.api.Schema;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.testing.FormatContract;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/**
 * Holds every installed format to the {@link FormatContract}, on the samples in {@code contract/NAME}. A sample's schema, if
 * it has one, is {@code contract/SAMPLE.km3}.
 */
class FormatContractTest {
    @TestFactory
    List<DynamicNode> everyFormatKeepsTheContract() throws IOException, URISyntaxException {
        Path root = Path.of(getClass().getResource("/contract").toURI());
        List<DynamicNode> tests = new ArrayList<>();
        // The tests of the API install a toy format, which a shared class path shows here too.
        for (Format format : Documents.formats().all().filter(one -> !one.name().equals("words"))) {
            Path folder = root.resolve(format.name());
            assertThat(folder).as("the samples of %s", format.name()).isNotEmptyDirectory();
            try (Stream<Path> samples = Files.list(folder)) {
                for (Path sample : samples.sorted().toList()) {
                    String name = sample.getFileName().toString();
                    Path schema = root.resolve(name + ".km3");
                    ReadSettings settings = Files.exists(schema)
                            ? ReadSettings.DEFAULT.withSchema(
                                    Schema.read(schema).description())
                            : ReadSettings.DEFAULT;
                    String text = Files.readString(sample).replace("\r\n", "\n");
                    tests.add(dynamicContainer(name, new FormatContract(format, text, settings).tests()));
                }
            }
        }
        return tests;
    }
}
