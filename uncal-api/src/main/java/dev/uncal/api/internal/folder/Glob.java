package dev.uncal.api.internal.folder;

import io.vavr.control.Option;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A pattern as {@code .gitignore} has them. Without a slash it matches a name at any depth; with one, a path from where it
 * is written; with one at its end, only folders. Like git, it matches bytes.
 */
public final class Glob {
    private static final Map<String, String> CLASSES = Map.ofEntries(
            Map.entry("alnum", "Alnum"),
            Map.entry("alpha", "Alpha"),
            Map.entry("blank", "Blank"),
            Map.entry("cntrl", "Cntrl"),
            Map.entry("digit", "Digit"),
            Map.entry("graph", "Graph"),
            Map.entry("lower", "Lower"),
            Map.entry("print", "Print"),
            Map.entry("punct", "Punct"),
            Map.entry("space", "Space"),
            Map.entry("upper", "Upper"),
            Map.entry("xdigit", "XDigit"));

    private final Pattern pattern;
    private final boolean isAnchored;
    private final boolean wantsFolder;

    private Glob(Pattern pattern, boolean isAnchored, boolean wantsFolder) {
        this.pattern = pattern;
        this.isAnchored = isAnchored;
        this.wantsFolder = wantsFolder;
    }

    /** Nothing for an empty pattern, or one that ends inside brackets or after a backslash. */
    public static Option<Glob> parse(String text) {
        boolean wantsFolder = text.endsWith("/");
        String path = asBytes(wantsFolder ? text.substring(0, text.length() - 1) : text);
        Translation translation = new Translation(path.startsWith("/") ? path.substring(1) : path);
        return Option.when(
                !path.isEmpty() && translation.run(),
                () -> new Glob(
                        Pattern.compile(translation.regex.toString(), Pattern.DOTALL),
                        path.contains("/"),
                        wantsFolder));
    }

    /** Whether it matches this very path, which has slashes between its names. */
    boolean matches(String path, boolean isFolder) {
        return (isFolder || !wantsFolder)
                && pattern.matcher(asBytes(isAnchored ? path : path.substring(path.lastIndexOf('/') + 1)))
                        .matches();
    }

    /** Whether it matches a file, or a folder on the way to it. */
    boolean covers(String file) {
        for (int slash = file.indexOf('/', 1); slash >= 0; slash = file.indexOf('/', slash + 1)) {
            if (matches(file.substring(0, slash), true)) {
                return true;
            }
        }
        return matches(file, false);
    }

    /** As {@link #covers}, for a path that starts above the folder. A bare name is not looked for up there. */
    boolean matchesTyped(String file) {
        return isAnchored && covers(file);
    }

    private static String asBytes(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return bytes.length == text.length() ? text : new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /** The making of a regular expression. Each step says whether what it read is well formed. */
    private static final class Translation {
        private final String glob;
        private final StringBuilder regex = new StringBuilder();
        private int at;

        Translation(String glob) {
            this.glob = glob;
        }

        boolean run() {
            while (at < glob.length()) {
                char next = glob.charAt(at);
                if (next == '*') {
                    stars();
                } else if (next == '?') {
                    at++;
                    regex.append("[^/]");
                } else if (next == '[' ? !brackets() : !append(literal())) {
                    return false;
                }
            }
            return true;
        }

        private void stars() {
            int first = at;
            while (glob.startsWith("*", at)) {
                at++;
            }
            boolean crossesFolders = at - first > 1 && (first == 0 || glob.charAt(first - 1) == '/');
            if (crossesFolders && at == glob.length()) {
                regex.append(".*");
            } else if (crossesFolders && glob.charAt(at) == '/') {
                at++;
                regex.append("(?:.*/)?");
            } else {
                regex.append("[^/]*");
            }
        }

        private boolean brackets() {
            boolean isNegated = glob.startsWith("!", ++at) || glob.startsWith("^", at);
            at += isNegated ? 1 : 0;
            regex.append(isNegated ? "(?!/)[^" : "(?!/)[");
            do {
                if (!member()) {
                    return false;
                }
            } while (!glob.startsWith("]", at));
            at++;
            regex.append(']');
            return true;
        }

        private boolean member() {
            int close = glob.indexOf(']', at);
            if (glob.startsWith("[:", at) && close > at + 2 && glob.charAt(close - 1) == ':') {
                String named = CLASSES.get(glob.substring(at + 2, close - 1));
                at = close + 1;
                regex.append("\\p{").append(named).append('}');
                return named != null;
            }
            int low = literal();
            if (!append(low)) {
                return false;
            } else if (!glob.startsWith("-", at) || glob.startsWith("-]", at)) {
                return true;
            }
            at++;
            int high = literal();
            regex.append('-');
            return high >= 0 && append(Math.max(low, high));
        }

        /** The next character, which a backslash may precede; or -1 at the end. */
        private int literal() {
            at += glob.startsWith("\\", at) ? 1 : 0;
            return at < glob.length() ? glob.charAt(at++) : -1;
        }

        private boolean append(int character) {
            regex.append("\\x{").append(Integer.toHexString(character)).append('}');
            return character >= 0;
        }
    }
}
