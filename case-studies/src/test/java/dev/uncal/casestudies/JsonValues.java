package dev.uncal.casestudies;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** JSON as maps, lists and scalars, read and written without the product's own code. */
final class JsonValues {
    private JsonValues() {}

    /** Each of the values that follow one another in a text. */
    static List<Object> readAll(String text) throws IOException {
        List<Object> values = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(text)) {
            while (json.nextToken() != null) {
                values.add(read(json));
            }
        }
        return values;
    }

    static String write(Object value) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            write(value, json);
        }
        return text.toString();
    }

    /** Makes an edit {@code [action, path, value]}, where the path lists keys and indexes. */
    @SuppressWarnings("unchecked") // Every map and list here was made by read.
    static void apply(Object root, List<?> edit) {
        List<?> path = (List<?>) edit.get(1);
        Object parent = root;
        for (Object step : path.subList(0, path.size() - 1)) {
            parent = step instanceof Integer index ? ((List<?>) parent).get(index) : ((Map<?, ?>) parent).get(step);
        }
        Object last = path.get(path.size() - 1);
        if (last instanceof Integer index) {
            List<Object> elements = (List<Object>) parent;
            if (!edit.get(0).equals("insert")) {
                elements.remove(index.intValue());
            }
            elements.addAll(index, edit.subList(2, edit.size()));
        } else if (edit.get(0).equals("delete")) {
            ((Map<?, ?>) parent).remove(last);
        } else {
            ((Map<Object, Object>) parent).put(last, edit.get(2));
        }
    }

    private static Object read(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> {
                Map<String, Object> members = new LinkedHashMap<>();
                while (json.nextToken() != JsonToken.END_OBJECT) {
                    String key = json.currentName();
                    json.nextToken();
                    members.put(key, read(json));
                }
                yield members;
            }
            case START_ARRAY -> {
                List<Object> elements = new ArrayList<>();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    elements.add(read(json));
                }
                yield elements;
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_NULL -> null;
            default -> json.getText();
        };
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                json.writeFieldName((String) member.getKey());
                write(member.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> elements) {
            json.writeStartArray();
            for (Object element : elements) {
                write(element, json);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }
}
