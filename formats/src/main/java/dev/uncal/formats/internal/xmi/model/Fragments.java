package dev.uncal.formats.internal.xmi.model;

import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Finds what a URI fragment names: an id, or a path whose steps go by position ({@code @orders.2}), by key ({@code
 * @orders[no='7']}) or, in Ecore, by name. Each list of children is indexed once, on first use.
 */
public final class Fragments {
    private static final Pattern KEY = Pattern.compile("([^\\[,=]+)=(?:'([^']*)'|null)");
    private static final int LONGEST_INDEX = 9;

    private final ObjectTree outline;
    private final Map<String, Int2ObjectMap<IntList>> byFeature = new HashMap<>();
    private final Map<String, Map<List<String>, IntList>> byKeys = new HashMap<>();

    public Fragments(ObjectTree outline) {
        this.outline = outline;
    }

    /** The object, or {@link ObjectTree#NONE}. */
    public int resolve(String fragment) {
        if (!fragment.startsWith("/")) {
            return outline.withId(fragment);
        }
        int object = ObjectTree.TOP;
        int start = 1;
        while (start <= fragment.length() && object != ObjectTree.NONE) {
            int slash = fragment.indexOf('/', start);
            String step = fragment.substring(start, slash < 0 ? fragment.length() : slash);
            object = object == ObjectTree.TOP
                    ? at(children(object, ""), step.isEmpty() ? "0" : step)
                    : step(object, step);
            start += step.length() + 1;
        }
        return object;
    }

    /** For each feature in which a path goes by keys, the names of those. */
    public static Map<String, List<String>> keysIn(String fragment) {
        Map<String, List<String>> keys = new HashMap<>();
        for (String step : fragment.split("/", -1)) {
            int bracket = step.indexOf('[');
            if (step.startsWith("@") && bracket > 0) {
                keys.put(
                        step.substring(1, bracket),
                        List.ofAll(KEY.matcher(step.substring(bracket)).results())
                                .map(key -> key.group(1)));
            }
        }
        return keys;
    }

    /** A key's value as EMF spells it in a path. */
    public static String quoted(String value) {
        StringBuilder out = new StringBuilder("'");
        value.chars()
                .forEach(c -> out.append(
                        c <= ' ' || "\"#%&',/:<>[]".indexOf(c) >= 0
                                ? String.format("%%%02X", c)
                                : String.valueOf((char) c)));
        return out.append('\'').toString();
    }

    /** Undoes {@code %20} and the like, unless the text is not written that way. */
    static String unescape(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return text;
        }
    }

    private int step(int object, String step) {
        int dot = step.lastIndexOf('.');
        if (!step.startsWith("@")) {
            int whole = at(named(object, step), "0");
            return whole != ObjectTree.NONE || dot < 0
                    ? whole
                    : at(named(object, step.substring(0, dot)), step.substring(dot + 1));
        }
        int bracket = step.indexOf('[');
        if (bracket > 0) {
            List<MatchResult> keys =
                    List.ofAll(KEY.matcher(step.substring(bracket)).results());
            List<String> values = keys.map(key -> key.group(2) == null ? "" : unescape(key.group(2)));
            return at(keyed(object, step.substring(1, bracket), keys.map(key -> key.group(1)), values), "0");
        }
        return dot < 0
                ? at(children(object, step.substring(1)), "0")
                : at(children(object, step.substring(1, dot)), step.substring(dot + 1));
    }

    private IntList named(int object, String name) {
        boolean isAnnotation = name.length() > 1 && name.startsWith("%") && name.endsWith("%");
        String value = unescape(isAnnotation ? name.substring(1, name.length() - 1) : name);
        return keyed(object, "", List.of(isAnnotation ? "source" : "name"), List.of(value));
    }

    private IntList keyed(int object, String feature, List<String> keys, List<String> values) {
        return byKeys.computeIfAbsent(
                        keys.mkString(object + " " + feature + " ", " ", ""), unused -> index(object, feature, keys))
                .getOrDefault(values, IntList.of());
    }

    private Map<List<String>, IntList> index(int object, String feature, List<String> keys) {
        Map<List<String>, IntList> index = new HashMap<>();
        for (int child : children(object, feature)) {
            if (child != ObjectTree.NONE) {
                List<String> values = keys.map(key -> Objects.requireNonNullElse(outline.attribute(child, key), ""));
                index.computeIfAbsent(values, unused -> new IntArrayList(1)).add(child);
            }
        }
        return index;
    }

    private IntList children(int object, String feature) {
        return byFeature
                .computeIfAbsent(feature, unused -> new Int2ObjectOpenHashMap<>())
                .computeIfAbsent(object, unused -> outline.children(object, feature.isEmpty() ? null : feature));
    }

    private static int at(IntList objects, String digits) {
        boolean valid = !digits.isEmpty() && digits.length() <= LONGEST_INDEX;
        for (int i = 0; valid && i < digits.length(); i++) {
            valid = digits.charAt(i) >= '0' && digits.charAt(i) <= '9';
        }
        int index = valid ? Integer.parseInt(digits) : objects.size();
        return index < objects.size() ? objects.getInt(index) : ObjectTree.NONE;
    }

    /** The file that a URI names, without the fragment. */
    public static String fileOf(String uri) {
        int hash = uri.indexOf('#');
        return unescape(hash < 0 ? uri : uri.substring(0, hash));
    }
}
