package dev.uncal.formats.internal.xml;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.control.Option;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the encoding that a file declares, before the file is decoded. */
public final class XmlDeclaration {
    private static final int LONGEST = 1024;
    private static final String OPENING = "<?xml";
    private static final Pattern ENCODING = Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"'>]*)");

    private XmlDeclaration() {}

    public static Option<Charset> encoding(String name, byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, LONGEST), StandardCharsets.ISO_8859_1);
        Matcher declared = ENCODING.matcher(head);
        if (!declared.lookingAt()) {
            return Option.none();
        }
        try {
            // The declaration was just read as ASCII, so an encoding that spells it otherwise is not the file's.
            return Option.some(Charset.forName(declared.group(1)))
                    .filter(charset -> new String(bytes, 0, OPENING.length(), charset).equals(OPENING));
        } catch (IllegalArgumentException e) {
            Span place = new Span(new SourceText(name, head), declared.start(1), declared.end(1));
            throw UncalException.badInput(Diagnostic.at(place, "this encoding is not known")
                    .withHint("name the file's encoding with --encoding, such as --encoding windows-1252"));
        }
    }
}
