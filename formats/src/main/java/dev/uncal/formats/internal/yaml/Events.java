package dev.uncal.formats.internal.yaml;

import dev.uncal.formats.internal.text.Layout;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** SnakeYAML's events, with offsets in chars where it counts code points, and its errors as located diagnostics. */
final class Events {
    private static final int SMALLEST_BUFFER = 4096;
    /** The parser copies an unfinished token on each refill, so a long scalar takes linear time only if those are few. */
    private static final int MOST_REFILLS = 64;

    private final SourceText source;
    private final String text;
    private final boolean hasPairs;
    private final Parser parser;
    private int knownIndex;
    private int knownOffset;

    Events(SourceText source) {
        this.source = source;
        this.text = source.text();
        this.hasPairs = text.codePointCount(0, text.length()) != text.length();
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.max(SMALLEST_BUFFER, text.length() / MOST_REFILLS))
                .build();
        this.parser = new ParserImpl(settings, new StreamReader(settings, text));
    }

    Event next() {
        try {
            return parser.next();
        } catch (MarkedYamlEngineException e) {
            throw UncalException.badInput(malformed(e));
        } catch (ReaderException e) {
            int at = Math.max(0, text.indexOf(e.getCodePoint()));
            String message = String.format("YAML does not allow the character U+%04X", e.getCodePoint());
            throw UncalException.badInput(
                    Diagnostic.at(charAt(at), message).withHint("write it as an escape, inside double quotes"));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw UncalException.badInput(Diagnostic.at(charAt(knownOffset), "malformed YAML: " + e.getMessage()));
        }
    }

    int start(Event event) {
        return offset(event.getStartMark());
    }

    int end(Event event) {
        return offset(event.getEndMark());
    }

    private Diagnostic malformed(MarkedYamlEngineException e) {
        int at = offset(e.getProblemMark());
        String problem = e.getProblem().strip();
        Diagnostic diagnostic = Diagnostic.at(charAt(at), "malformed YAML: " + problem);
        if (e.getContext() != null && e.getContextMark().isPresent()) {
            int from = offset(e.getContextMark());
            diagnostic = from == at ? diagnostic : diagnostic.withNote(charAt(from), e.getContext() + " from here");
        }
        if (text.startsWith("\t", at)) {
            return diagnostic.withHint("indent with spaces; YAML takes no tabs there");
        } else if (problem.startsWith("mapping values are not allowed")) {
            return diagnostic.withHint("check the indentation, and quote a value that has ': ' in it");
        }
        return problem.contains("<block end>") ? diagnostic.withHint("check the indentation") : diagnostic;
    }

    private Span charAt(int offset) {
        return new Span(source, offset, Math.min(offset + 1, Layout.endOfLine(text, offset)));
    }

    /** Marks come nearly in order, so counting on from the last one takes linear time in all. */
    private int offset(Optional<Mark> mark) {
        if (mark.isPresent()) {
            int index = mark.get().getIndex();
            knownOffset = hasPairs ? text.offsetByCodePoints(knownOffset, index - knownIndex) : index;
            knownIndex = index;
        }
        return knownOffset;
    }
}
