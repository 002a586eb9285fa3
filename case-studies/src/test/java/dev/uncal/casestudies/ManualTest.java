package dev.uncal.casestudies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual shows only what the product does. */
class ManualTest {
    private static final Path PROJECT = Path.of("..");
    private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]*)(?:#([^)]+))?\\)");

    @TempDir
    Path scratch;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(PROJECT.resolve("docs"));
                Stream<Path> studies = Files.list(PROJECT.resolve("case-studies"))) {
            return Stream.of(
                            Stream.of(PROJECT.resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")),
                            studies.map(study -> study.resolve("README.md")).filter(Files::exists))
                    .flatMap(Stream::sorted)
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theExamplesRunAsShown(Path page) throws Exception {
        copySamples();
        Path home = PROJECT.relativize(page);
        Path folder = home.startsWith("case-studies") ? scratch.resolve(home.getParent()) : scratch;
        new ManualPage(folder).run(Files.readString(page));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachLinkLeadsToAFileAndAHeading(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as(link.group()).contains(link.group(2));
            }
        }
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?ms)^```.*?^```$", "");
    }

    private static Stream<String> anchors(Path page) throws IOException {
        return prose(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceAll("[^\\p{L}\\d_ -]", "")
                        .strip()
                        .replace(' ', '-')
                        .toLowerCase(Locale.ROOT));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```console\n$ uncal check -e '{a}'\nwrong\n```",
                "```console\n$ uncal check -e '{'\n```",
                "```java\nint broken = \"\";\n```"
            })
    void aWrongExampleFails(String markdown) {
        assertThatThrownBy(() -> new ManualPage(scratch).run(markdown)).isInstanceOf(AssertionError.class);
    }

    /** Copies, since the examples change them. */
    private void copySamples() throws IOException {
        Path studies = PROJECT.resolve("case-studies");
        try (Stream<Path> files = Files.walk(studies)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.startsWith(studies.resolve("target")) && !file.startsWith(studies.resolve("src"))) {
                    Path copy = scratch.resolve(PROJECT.relativize(file));
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy);
                }
            }
        }
    }
}
