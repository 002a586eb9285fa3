package dev.uncal.formats.internal.tree.unfold;

import io.vavr.collection.List;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;

/** JSON Pointers as URI fragments (RFC 6901), such as {@code #/users/0}. */
public final class Pointers {
    private static final String UNSAFE = "\"#%<>[\\]^`{|}";

    private Pointers() {}

    public static String spell(List<String> steps) {
        StringBuilder pointer = new StringBuilder("#");
        for (String step : steps) {
            pointer.append('/');
            step.replace("~", "~0").replace("/", "~1").chars().forEach(c -> {
                boolean isSafe = c > ' ' && c != 0x7F && UNSAFE.indexOf(c) < 0;
                pointer.append(isSafe ? String.valueOf((char) c) : String.format("%%%02X", c));
            });
        }
        return pointer.toString();
    }

    /** Whether a reference is a pointer into its own file. */
    public static boolean isLocal(String reference) {
        return reference.equals("#") || reference.startsWith("#/");
    }

    public static List<String> steps(String pointer) {
        String escaped = pointer.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
        return List.of(URLDecoder.decode(escaped, StandardCharsets.UTF_8).split("/", -1))
                .tail()
                .map(step -> step.replace("~1", "/").replace("~0", "~"));
    }
}
