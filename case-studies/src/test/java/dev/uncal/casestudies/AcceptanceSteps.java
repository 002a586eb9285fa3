package dev.uncal.casestudies;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Runs a case of the kind "steps". Each step runs a command, writes a file, replaces text in one, or inspects one. */
final class AcceptanceSteps {
    /** These take no program, and so no level of optimization. */
    private static final Set<String> WITHOUT_PROGRAMS = Set.of("equiv", "convert", "validate", "render");

    private final Path folder;
    private final List<String> options;

    AcceptanceSteps(Path folder, List<String> options) {
        this.folder = folder;
        this.options = options;
    }

    void run(AcceptanceCase test) throws IOException {
        for (Map.Entry<?, ?> file : ((Map<?, ?>) test.fields().get("files")).entrySet()) {
            write((String) file.getKey(), (String) file.getValue());
        }
        for (Object fields : test.list("steps")) {
            AcceptanceCase step = new AcceptanceCase((Map<?, ?>) fields);
            if (step.has("run")) {
                command(step);
            } else if (step.has("write")) {
                write(step.text("write"), step.text("text"));
            } else if (step.has("edit")) {
                replace(step);
            } else {
                inspect(step);
            }
        }
    }

    private void command(AcceptanceCase step) throws IOException {
        List<String> arguments = new ArrayList<>(step.texts("run"));
        if (!WITHOUT_PROGRAMS.contains(arguments.get(0))) {
            arguments.addAll(options);
        }
        Map<Path, ByteBuffer> before = contents();
        Run run = Run.uncal(folder, Objects.requireNonNullElse(step.text("stdin"), ""), arguments);
        List<?> exits = step.has("exits") ? step.list("exits") : List.of(step.has("exit") ? step.number("exit") : 0);
        assertThat(run.exit()).as("%s: %s", arguments, run.err()).isIn(exits);
        assertThat(run.err()).doesNotContainPattern("(?m)^\\s+at [\\w.$/]+\\(");
        if (run.exit() != 0) {
            assertThat(contents()).as("the files after a command that failed").isEqualTo(before);
        }
        if (step.has("stdout")) {
            assertThat(run.out()).isEqualTo(step.text("stdout"));
        }
        if (step.has("json")) {
            // As text, so that the order of keys counts.
            assertThat(JsonValues.write(onlyValue(run.out())))
                    .isEqualTo(JsonValues.write(step.fields().get("json")));
        }
        step.texts("says").forEach(words -> assertThat(run.err()).contains(words));
    }

    private void write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private void replace(AcceptanceCase step) throws IOException {
        String text = Files.readString(folder.resolve(step.text("edit")));
        assertThat(text).contains(step.text("old"));
        write(step.text("edit"), text.replace(step.text("old"), step.text("new")));
    }

    private void inspect(AcceptanceCase step) throws IOException {
        Path file = folder.resolve(step.text("file"));
        if (step.has("is") && step.text("is") == null) {
            assertThat(file).doesNotExist();
            return;
        }
        String text = Files.readString(file);
        if (step.has("is")) {
            assertThat(text).isEqualTo(step.text("is"));
        }
        if (step.has("json")) {
            assertThat(byValue(onlyValue(text))).isEqualTo(byValue(step.fields().get("json")));
        }
        step.texts("has").forEach(part -> assertThat(text).contains(part));
        step.texts("lacks").forEach(part -> assertThat(text).doesNotContain(part));
    }

    private static Object onlyValue(String json) throws IOException {
        List<Object> values = JsonValues.readAll(json);
        assertThat(values).hasSize(1);
        return values.get(0);
    }

    /** The same JSON, in which neither the order of keys nor the spelling of a number counts. */
    private static Object byValue(Object json) {
        if (json instanceof Map<?, ?> members) {
            Map<Object, Object> plain = new HashMap<>();
            members.forEach((key, value) -> plain.put(key, byValue(value)));
            return plain;
        }
        if (json instanceof List<?> elements) {
            return elements.stream().map(AcceptanceSteps::byValue).toList();
        }
        return json instanceof Number ? new BigDecimal(json.toString()).stripTrailingZeros() : json;
    }

    private Map<Path, ByteBuffer> contents() throws IOException {
        Map<Path, ByteBuffer> contents = new HashMap<>();
        try (Stream<Path> entries = Files.walk(folder)) {
            for (Path file : entries.filter(Files::isRegularFile).toList()) {
                contents.put(file, ByteBuffer.wrap(Files.readAllBytes(file)));
            }
        }
        return contents;
    }
}
