package dev.uncal.api.internal.roundtrip;

import dev.uncal.lang.diagnostic.Diagnostic;
import io.vavr.collection.List;
import java.util.regex.Pattern;

/**
 * What became of one generated edit.
 *
 * @param remark why, or what would settle it; empty if there is nothing to add
 * @param settling the variables that would settle a choice, outermost first
 */
record TrialResult(Verdict verdict, String remark, List<String> settling) {
    /** A refusal reads {@code cannot EDIT: REASON}, and the edit may have colons in its labels and its subgraph. */
    private static final Pattern EDIT =
            Pattern.compile("^cannot (?:insert .*? at )?(?:([\"`])(?:\\\\.|(?!\\1).)*+\\1|[^\"`:])*+: ");

    enum Verdict {
        YES,
        CHOICE,
        NO,
        BROKEN
    }

    TrialResult(Verdict verdict, String remark) {
        this(verdict, remark, List.empty());
    }

    /** Keeps of a refusal what holds for every edit of its sort, and so leaves out the edit and its consequences. */
    static TrialResult refusal(Diagnostic diagnostic) {
        String reason = EDIT.matcher(diagnostic.message()).replaceFirst("");
        boolean listsEffects = reason.startsWith("the new view would have");
        return new TrialResult(Verdict.NO, listsEffects ? "the view would change in other ways too" : reason);
    }

    static TrialResult choice(List<String> settling) {
        if (settling.isEmpty()) {
            return new TrialResult(Verdict.CHOICE, "settled by --choose");
        }
        String others = settling.size() > 1 ? settling.tail().mkString(", or likewise $", ", $", "") : "";
        return new TrialResult(
                Verdict.CHOICE, "settled by (* uncal: on-delete $" + settling.head() + " *)" + others, settling);
    }

    /** The different answers of one place. Choices that one comment would settle alike become one. */
    static List<TrialResult> summary(List<TrialResult> answers) {
        List<TrialResult> choices = answers.filter(answer -> !answer.settling.isEmpty());
        List<String> common =
                choices.map(TrialResult::settling).reduceOption(List::retainAll).getOrElse(List.empty());
        List<TrialResult> merged =
                common.isEmpty() ? answers : answers.removeAll(choices).append(choice(common));
        return merged.distinct().sortBy(TrialResult::remark).sortBy(TrialResult::verdict);
    }
}
