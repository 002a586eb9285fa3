package dev.uncal.runtime.internal.put.law;

import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import io.vavr.control.Option;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Words a label as its file has it. Only a number needs that, since {@code 0755} and {@code 3.10} are not their values. */
final class LabelWords {
    /** Every format reads these as the same number. */
    private static final Pattern DECIMAL = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?");

    /** A file that tells of its spellings does so within its first edges. */
    private static final int MOST_ASKED = 16;

    private final Source source;

    LabelWords(Source source) {
        this.source = source;
    }

    String ofOld(int edge) {
        return of(source.graph().label(edge), source.textOf(edge));
    }

    String of(Label label, TypedText text) {
        return text.spelling()
                .filter(spelling -> Labels.isNumber(label) && isKept(spelling))
                .fold(label::toString, TypedText.Spelling::text);
    }

    private boolean isKept(TypedText.Spelling spelling) {
        return DECIMAL.matcher(spelling.text()).matches()
                || IntStream.range(0, Math.min(MOST_ASKED, source.graph().edgeCount()))
                        .mapToObj(edge -> source.textOf(edge).spelling())
                        .flatMap(Option::toJavaStream)
                        .anyMatch(own -> own.format().equals(spelling.format()));
    }
}
