package dev.uncal.lang.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;

/** What every format must do, as tests of one sample of it. */
public final class FormatContract {
    /** Each sample has this string once, as a value that nothing else depends on. */
    public static final String VALUE = "before";

    private static final int TRIES = 400;
    private static final Label OTHER_VALUE = Label.text("after");

    /** A way to save a text. */
    private record Saving(Charset charset, boolean isMarked, String lineEnd) {
        byte[] bytes(String text) {
            return encode(text.replace("\n", lineEnd));
        }

        byte[] encode(String text) {
            return ((isMarked ? "\uFEFF" : "") + text).getBytes(charset);
        }
    }

    private static final Saving USUAL = new Saving(UTF_8, false, "\n");
    private static final List<Saving> SAVINGS = List.of(
            USUAL,
            new Saving(UTF_8, false, "\r\n"),
            new Saving(UTF_8, true, "\n"),
            new Saving(UTF_16LE, true, "\r\n"),
            new Saving(UTF_16BE, true, "\n"),
            new Saving(UTF_16LE, false, "\n"),
            new Saving(UTF_16BE, false, "\r\n"),
            new Saving(ISO_8859_1, false, "\r\n"));

    private final Format format;
    private final String sample;
    private final ReadSettings settings;

    /** @param sample a text in Latin-1's characters, with line feeds, which holds {@link #VALUE} and declares no encoding */
    public FormatContract(Format format, String sample, ReadSettings settings) {
        this.format = format;
        this.sample = sample;
        this.settings = settings;
    }

    public Stream<DynamicTest> tests() {
        return Stream.of(
                test("reading and an empty patch give the bytes back", this::keepsBytes),
                test("what is written reads as an equal graph", this::readsWhatItWrites),
                test("every place lies in the text", this::placesLieInTheText),
                test("a new value changes only the bytes at its place", this::changesOneValueInPlace),
                test("a typed number is refused, or keeps its digits", this::keepsDigits),
                test("edits are refused, or the file reads as the edited graph", this::refusesOrHoldsAnyEdits),
                test("a truncated file reads, or gets a located error", this::survivesTruncation));
    }

    private DynamicTest test(String name, Executable check) {
        return DynamicTest.dynamicTest(format.name() + ": " + name, check);
    }

    private void keepsBytes() {
        for (Saving saving : SAVINGS) {
            StoredGraph document = read(saving);
            assertThat(document.format().name()).isEqualTo(format.name());
            assertThat(document.bytes()).as("%s", saving).isEqualTo(saving.bytes(sample));
            assertThat(document.patch(Vector.empty()).bytes()).as("%s", saving).isEqualTo(saving.bytes(sample));
            assertThat(holds(document, new PlainGraph(read(USUAL).graph())))
                    .as("%s gives the usual graph", saving)
                    .isTrue();
        }
    }

    private void readsWhatItWrites() throws IOException {
        StoredGraph document = read(USUAL);
        StringBuilder written = new StringBuilder();
        format.write(
                document.graph(),
                new WriteSettings(document, document.schema().orElse(settings.schema()), settings.limits()),
                written);
        assertThat(holds(read(USUAL.bytes(written.toString()), USUAL), new PlainGraph(document.graph())))
                .as("%s", written)
                .isTrue();
    }

    private void placesLieInTheText() {
        for (Saving saving : SAVINGS) {
            assertPlacesInText(read(saving));
        }
    }

    private static void assertPlacesInText(StoredGraph document) {
        for (int edge = 0; edge < document.graph().edgeCount(); edge++) {
            for (Span place : document.placeOf(edge)) {
                assertThat(place.source().text()).isEqualTo(document.text().text());
                assertThat(List.of(
                                0,
                                place.start(),
                                place.end(),
                                document.text().text().length()))
                        .isSorted();
            }
        }
    }

    private void changesOneValueInPlace() {
        for (Saving saving : SAVINGS) {
            StoredGraph document = read(saving);
            Graph graph = document.graph();
            int edge = IntStream.range(0, graph.edgeCount())
                    .filter(one -> graph.label(one).equals(Label.text(VALUE)))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("the sample lacks the value " + VALUE));
            assertThat(document.placeOf(edge).get().text()).contains(VALUE).doesNotContain("\n");
            assertThat(document.patch(withImplied(document, List.of(new Edit.Rename(edge, OTHER_VALUE))))
                            .bytes())
                    .as("%s", saving)
                    .asString(ISO_8859_1)
                    .isEqualTo(new String(saving.bytes(sample.replace(VALUE, "after")), ISO_8859_1));
        }
    }

    private void keepsDigits() throws IOException {
        StoredGraph document = read(USUAL);
        Graph graph = document.graph();
        int edge = IntStream.range(0, graph.edgeCount())
                .filter(one -> graph.label(one).equals(Label.text(VALUE)))
                .findFirst()
                .orElseThrow();
        for (String digits : List.of("3.10", "3.100", "0.0005", "1234567890123456.78", "1.0e+3")) {
            Edit typed = new Edit.Rename(edge, Label.of(Double.parseDouble(digits)), TypedText.spelled("json", digits));
            Delta delta = withImplied(document, List.of(typed));
            if (document.objection(delta).isDefined()) {
                return;
            }
            document = document.patch(delta);
            assertThat(document.text().text()).contains(digits);
            StringBuilder written = new StringBuilder();
            format.write(document.graph(), new WriteSettings(document, document.schema(), settings.limits()), written);
            assertThat(written).contains(digits);
        }
    }

    private void refusesOrHoldsAnyEdits() {
        List<StoredGraph> documents = SAVINGS.stream().map(this::read).toList();
        int taken = 0;
        for (int seed = 0; seed < TRIES; seed++) {
            StoredGraph document = documents.get(seed % SAVINGS.size());
            List<Edit> edits = ArbitraryEdits.of(new Random(seed * 0x9E3779B97F4A7C15L), document.graph());
            try {
                taken += takes(document, withImplied(document, edits), SAVINGS.get(seed % SAVINGS.size())) ? 1 : 0;
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("seed %d: %s".formatted(seed, edits), failure);
            }
        }
        assertThat(taken).as("edits that were taken").isGreaterThan(TRIES / 20);
    }

    private boolean takes(StoredGraph document, Delta delta, Saving saving) {
        if (document.objection(delta).isDefined()) {
            assertThatThrownBy(() -> document.patch(delta))
                    .isInstanceOf(UncalException.class)
                    .hasMessageContaining(document.objection(delta).get().message());
            return false;
        }
        StoredGraph patched = document.patch(delta);
        String text = patched.text().text();
        PlainGraph edited = new PlainGraph(document.graph(), delta.edits().asJava());
        assertThat(holds(read(patched.bytes(), saving), edited) && holds(patched, edited))
                .as("this holds the edited graph: %s", text)
                .isTrue();
        assertThat(patched.bytes()).as("the bytes, as %s", saving).isEqualTo(saving.encode(text));
        // A string's own line feed is part of its value, in a format that has no escape for it.
        String layout = text.replace(ArbitraryEdits.TWO_LINES, "");
        assertThat(layout).as("the line ends").isEqualTo(layout.replaceAll("\r?\n", saving.lineEnd));
        assertPlacesInText(patched);
        return true;
    }

    private void survivesTruncation() {
        byte[] bytes = USUAL.bytes(sample);
        for (int length = 0; length < bytes.length; length++) {
            byte[] start = Arrays.copyOf(bytes, length);
            try {
                assertThat(read(start, USUAL).bytes()).isEqualTo(start);
            } catch (UncalException error) {
                assertThat(error.diagnostic().span())
                        .as("the place of \"%s\" in: %s", error.getMessage(), new String(start, UTF_8))
                        .isNotEmpty();
            }
        }
    }

    private static Delta withImplied(StoredGraph document, List<Edit> edits) {
        Delta chosen = new Delta(document.graph(), Vector.ofAll(edits));
        return chosen.and(document.implied(chosen));
    }

    private static boolean holds(StoredGraph document, PlainGraph graph) {
        return new PlainGraph(document.graph()).isEquivalent(graph, document.hasArrays());
    }

    private StoredGraph read(Saving saving) {
        return read(saving.bytes(sample), saving);
    }

    /** Latin-1 has no mark, so it must be named. */
    private StoredGraph read(byte[] bytes, Saving saving) {
        return format.read(
                "sample." + format.extensions().head(),
                bytes,
                saving.charset.equals(ISO_8859_1) ? settings.withEncoding(ISO_8859_1) : settings);
    }
}
