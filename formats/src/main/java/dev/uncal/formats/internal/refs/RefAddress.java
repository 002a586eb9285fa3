package dev.uncal.formats.internal.refs;

import dev.uncal.formats.internal.tree.unfold.Pointers;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * What a {@code $ref} says: a file, and a JSON pointer into it.
 *
 * @param file as it is spelled; empty for the file that holds the reference
 * @param steps keys and indexes, free of escapes
 */
record RefAddress(String file, Vector<String> steps) {
    private static final Pattern REMOTE = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:|//");

    /** The address in a label, unless that is no string, or a URL, or names an anchor. */
    static Option<RefAddress> of(Label label) {
        if (!(label instanceof Label.Text text) || REMOTE.matcher(text.value()).lookingAt()) {
            return Option.none();
        }
        String[] halves = text.value().split("#", 2);
        String pointer = halves.length == 1 ? "#" : "#" + halves[1];
        return Option.when(
                Pointers.isLocal(pointer),
                () -> new RefAddress(halves[0], Pointers.steps(pointer).toVector()));
    }

    /** The file's path. A percent sign that starts no escape stands for itself. */
    String path() {
        return URLDecoder.decode(
                file.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
    }

    /** Whether a reference that is written as {@code old} can stay, now that this is the address of its target. */
    boolean isAsGoodAs(RefAddress old) {
        return steps.equals(old.steps)
                && (file.isEmpty()
                        || Path.of(path())
                                .normalize()
                                .equals(Path.of(old.path()).normalize()));
    }

    Label label() {
        return Label.text(steps.isEmpty() && !file.isEmpty() ? file : file + Pointers.spell(steps.toList()));
    }
}
