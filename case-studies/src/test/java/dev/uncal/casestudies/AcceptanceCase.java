package dev.uncal.casestudies;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One line of an acceptance suite. */
record AcceptanceCase(Map<?, ?> fields) {
    static List<AcceptanceCase> ofSuite(String suite) throws IOException {
        List<AcceptanceCase> cases = new ArrayList<>();
        try (JsonParser json = new JsonFactory()
                .createParser(AcceptanceCase.class.getResourceAsStream("/acceptance/" + suite + ".jsonl"))) {
            while (json.nextToken() != null) {
                cases.add(new AcceptanceCase((Map<?, ?>) value(json)));
            }
        }
        return cases;
    }

    private static Object value(JsonParser json) throws IOException {
        switch (json.currentToken()) {
            case START_OBJECT -> {
                Map<String, Object> members = new LinkedHashMap<>();
                while (json.nextToken() != JsonToken.END_OBJECT) {
                    String key = json.currentName();
                    json.nextToken();
                    members.put(key, value(json));
                }
                return members;
            }
            case START_ARRAY -> {
                List<Object> elements = new ArrayList<>();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    elements.add(value(json));
                }
                return elements;
            }
            default -> {
                return json.currentToken() == JsonToken.VALUE_NULL ? null : json.getText();
            }
        }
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
