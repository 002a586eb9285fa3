package dev.uncal.cli.internal.options;

import dev.uncal.lang.diagnostic.Spelling;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;

/**
 * A command line, sorted into options and operands. This is not left to picocli, whose class files are too old for the JVM
 * to archive: loading them would take a quarter of a small run.
 */
final class CommandWords {
    private static final String END_OF_OPTIONS = "--";

    private final CommandSyntax syntax;
    private final Deque<String> unread;
    private final Map<Flag, List<String>> options = new EnumMap<>(Flag.class);
    private final ArrayList<String> operands = new ArrayList<>();

    CommandWords(CommandSyntax syntax, List<String> words) {
        this.syntax = syntax;
        this.unread = new ArrayDeque<>(words.toJavaList());
        while (!unread.isEmpty()) {
            String word = unread.pop();
            if (word.equals(END_OF_OPTIONS)) {
                operands.addAll(unread);
                unread.clear();
            } else if (word.startsWith("--")) {
                readLong(word);
            } else if (word.startsWith("-") && word.length() > 1 && !Character.isDigit(word.charAt(1))) {
                readShort(word);
            } else {
                operands.add(word);
            }
        }
    }

    boolean has(Flag flag) {
        return options.containsKey(flag);
    }

    List<String> values(Flag flag) {
        return options.getOrDefault(flag, List.empty());
    }

    List<String> operands() {
        return List.ofAll(operands);
    }

    private void readLong(String word) {
        String name = nameIn(word);
        take(find(name).getOrElseThrow(() -> unknown(name)), word.substring(name.length()));
    }

    /** Letters may share a dash, and the value of the last may follow it at once, as in {@code -qoFILE}. */
    private void readShort(String word) {
        for (int letter = 1; letter < word.length(); letter++) {
            Flag flag = find("-" + word.charAt(letter)).getOrElseThrow(() -> unknown(nameIn(word)));
            String rest = word.substring(letter + 1);
            if (flag.takesValue() || rest.startsWith("=")) {
                take(flag, rest);
                return;
            }
            take(flag, "");
        }
    }

    /** Records an option, given what follows its name in the same word. */
    private void take(Flag flag, String attached) {
        if (flag.takesValue()) {
            String value = attached.isEmpty() ? nextValue(flag) : attached.substring(attached.startsWith("=") ? 1 : 0);
            options.put(flag, values(flag).append(value));
        } else if (attached.isEmpty()) {
            options.put(flag, List.empty());
        } else {
            throw syntax.misuse(flag.longName() + " takes no value", "write " + flag.longName() + " alone");
        }
    }

    private String nextValue(Flag flag) {
        String next = unread.poll();
        if (next == null || isKnownOption(next)) {
            throw syntax.misuse(
                    flag.longName() + " needs a value", "write " + flag.longName() + " " + flag.parameter());
        }
        return next;
    }

    private boolean isKnownOption(String word) {
        return word.equals(END_OF_OPTIONS)
                || find(nameIn(word)).isDefined()
                || (word.length() > 2 && find(word.substring(0, 2)).isDefined());
    }

    private Option<Flag> find(String name) {
        return syntax.allFlags().find(flag -> flag.isCalled(name));
    }

    private static String nameIn(String word) {
        int equals = word.indexOf('=');
        return equals < 0 ? word : word.substring(0, equals);
    }

    private UncalException unknown(String name) {
        List<String> known = syntax.allFlags().map(Flag::longName);
        return syntax.misuse(
                "there is no option " + name,
                known.find(candidate -> name.length() > 3 && candidate.startsWith(name))
                        .orElse(() -> Spelling.nearest(name, known))
                        .map(near -> "did you mean " + near + "?")
                        .getOrElse("uncal " + syntax.name() + " --help lists the options"));
    }
}
