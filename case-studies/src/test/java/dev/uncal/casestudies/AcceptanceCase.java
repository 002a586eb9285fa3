package dev.uncal.casestudies;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One line of an acceptance suite, or one of its steps. */
record AcceptanceCase(Map<?, ?> fields) {
    static List<AcceptanceCase> ofSuite(String suite) throws IOException {
        try (InputStream lines = AcceptanceCase.class.getResourceAsStream("/acceptance/" + suite + ".jsonl")) {
            return JsonValues.readAll(new String(lines.readAllBytes(), StandardCharsets.UTF_8)).stream()
                    .map(fields -> new AcceptanceCase((Map<?, ?>) fields))
                    .toList();
        }
    }

    boolean has(String field) {
        return fields.containsKey(field);
    }

    int number(String field) {
        return (Integer) fields.get(field);
    }

    String text(String field) {
        return (String) fields.get(field);
    }

    /** The elements of an array, or none for null. */
    List<?> list(String field) {
        return fields.get(field) == null ? List.of() : (List<?>) fields.get(field);
    }

    List<String> texts(String field) {
        return list(field).stream().map(String.class::cast).toList();
    }

    String programFile() {
        return "query." + text("language");
    }

    String sourceFile() {
        return Objects.requireNonNullElse(text("file"), "source.dot");
    }
}
