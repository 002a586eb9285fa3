package dev.uncal.formats.internal.dot.syntax;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.ReadSettings;
import io.vavr.control.Option;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/** Finds the graph's {@code charset} attribute before the file is decoded. */
public final class DotCharset implements DotListener {
    private static final byte[] NAME = "charset".getBytes(StandardCharsets.US_ASCII);

    private String declared = "";

    private DotCharset() {}

    public static EncodedText decode(String name, byte[] bytes, ReadSettings settings) {
        return EncodedText.decode(name, bytes, settings, () -> of(bytes, settings.limits()));
    }

    /** The declared encoding. Like Graphviz, it ignores a name that it does not know. */
    private static Option<Charset> of(byte[] bytes, Limits limits) {
        if (!mentionsCharset(bytes)) {
            return Option.none();
        }
        DotCharset finder = new DotCharset();
        try {
            DotParser.parse(new SourceText("", new String(bytes, StandardCharsets.ISO_8859_1)), limits, finder);
        } catch (UncalException e) {
            // A real fault is met again, and reported, once the text is decoded.
            return named(finder.declared);
        }
        return named(finder.declared);
    }

    @Override
    public void graphAttribute(Attribute attribute, GraphScope scope) {
        if (scope.parent() == null && attribute.name().equals("charset")) {
            declared = attribute.value();
        }
    }

    private static Option<Charset> named(String name) {
        String known = switch (name.toLowerCase(Locale.ROOT)) {
            case "latin-1" -> "ISO-8859-1";
            case "big-5" -> "Big5";
            default -> name;
        };
        try {
            // The declaration was just read as ASCII, so an encoding that spells it otherwise is not the file's.
            return Option.some(Charset.forName(known)).filter(charset -> new String(NAME, charset).equals("charset"));
        } catch (IllegalArgumentException e) {
            return Option.none();
        }
    }

    private static boolean mentionsCharset(byte[] bytes) {
        for (int at = 0; at + NAME.length <= bytes.length; at++) {
            if (bytes[at] == NAME[0] && Arrays.equals(bytes, at, at + NAME.length, NAME, 0, NAME.length)) {
                return true;
            }
        }
        return false;
    }
}
