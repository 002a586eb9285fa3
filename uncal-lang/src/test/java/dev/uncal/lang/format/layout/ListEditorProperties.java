package dev.uncal.lang.format.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.format.TextPatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Random edits of lists in random layouts, judged by regular expressions. Items are i0, i1...; new ones are n0, n1... */
class ListEditorProperties {
    private static final int ROUNDS = 4000;
    private static final Pattern COMMENT = Pattern.compile("//[^\r\n]*|/\\*.*?\\*/");
    private static final Pattern ITEM = Pattern.compile("\\b[in]\\d+");
    private static final List<ListSyntax> SYNTAXES =
            List.of(ListSyntax.COMMAS, new ListSyntax(";", false), new ListSyntax(",;", true), ListSyntax.LINES);

    /** An editor with random edits, and the items that they should leave. */
    private record Trial(String text, ListEditor editor, List<String> expected) {
        String patched() {
            TextPatch patch = new TextPatch(text);
            editor.applyTo(patch);
            return patch.apply();
        }
    }

    @Test
    void anyLayoutStaysAListOfTheItemsThatWereMeant() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            ListSyntax syntax = pick(random, SYNTAXES);
            String lineEnd = pick(random, List.of("\n", "\r\n", "\r"));
            Trial trial = edit(random, wildList(random, syntax).replace("\n", lineEnd), syntax);
            String patched = trial.patched();
            String story = trial.text() + "\nbecame\n" + patched;
            String separator = syntax.separators().isEmpty() ? "(?!)" : "\\s*[" + syntax.separators() + "]\\s*";
            String between = mayLackSeparator(syntax) ? "(" + separator + "|\\s+)" : separator;
            String items = String.join(between, trial.expected());
            String trailing = items.isEmpty() ? "" : "(" + separator + ")?";
            assertTrue(withoutComments(patched).matches("\\[\\s*" + items + trailing + "\\s*]\\s+"), story);
            assertFalse(patched.replace(lineEnd, "").matches("(?s).*[\r\n].*"), story);
        }
    }

    @Test
    void aTidyListLooksAsIfItWereWrittenAnewWithEachCommentAtItsItem() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            int style = random.nextInt(5);
            List<String> old = IntStream.range(0, 2 + random.nextInt(4))
                    .mapToObj(index -> "i" + index)
                    .toList();
            Trial trial = edit(random, tidyList(style, old), ListSyntax.COMMAS);
            assertEquals(tidyList(style, trial.expected()), trial.patched(), trial.text());
        }
    }

    @Test
    void jointsAndItemsMakeUpThePatchedText() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            ListSyntax syntax = pick(random, SYNTAXES);
            Trial trial = edit(random, wildList(random, syntax), syntax);
            IntFunction<String> joints = trial.editor().joints();
            StringBuilder written = new StringBuilder("[" + joints.apply(0));
            for (int index = 0; index < trial.expected().size(); index++) {
                written.append(trial.expected().get(index)).append(joints.apply(index + 1));
            }
            assertEquals(trial.patched(), written + "]\n");
        }
    }

    @Test
    void aCommentSetApartOutlivesItsNeighbours() {
        String text = "[ // head\n  i0,\n\n  // apart\n\n  // own\n  i1 // own\n]";
        ListEditor editor = editorOf(text, ListSyntax.COMMAS);
        editor.remove(0, 2);
        editor.insert(2, "n0", new ItemComments("", "// typed\n", "", "", " // too"));
        assertEquals(
                "[ // head\n\n  // apart\n\n  // typed\n  n0 // too\n]", new Trial(text, editor, List.of()).patched());
    }

    @Test
    void aMovedItemTakesItsChangesAlong() {
        String text = "[i0, i1, i2]";
        TextPatch patch = new TextPatch(text);
        patch.replace(2, 3, "9");
        ListEditor editor = editorOf(text, ListSyntax.COMMAS);
        editor.move(0, 3);
        editor.applyTo(patch);
        assertEquals("[i1, i2, i9]", patch.apply());
    }

    @Test
    void onlyTheItemsNearAnEditAreLookedAt() {
        int size = 100_000;
        String text = "[" + "x, ".repeat(size - 1) + "x]";
        List<Integer> asked = new ArrayList<>();
        IntUnaryOperator start = index -> {
            asked.add(index);
            return 1 + 3 * index;
        };
        ListEditor editor = new ListEditor(new TextList(
                layoutOf(text),
                ListSyntax.COMMAS,
                new TextList.Items(1, text.length() - 1, size, start, index -> start.applyAsInt(index) + 1)));
        editor.move(size / 2, size / 4);
        assertEquals(text, new Trial(text, editor, List.of()).patched());
        assertTrue(asked.stream().distinct().count() < 20);
    }

    private static Trial edit(Random random, String text, ListSyntax syntax) {
        ListEditor editor = editorOf(text, syntax);
        int size = (int) ITEM.matcher(text).results().count();
        List<List<String>> arrivals = new ArrayList<>();
        IntStream.rangeClosed(0, size).forEach(position -> arrivals.add(new ArrayList<>()));
        List<Integer> kept = new ArrayList<>();
        for (int index = 0; index <= size; index++) {
            int position = random.nextInt(size + 1);
            int choice = random.nextInt(6);
            if (random.nextInt(3) == 0) {
                editor.insert(position, "n" + index);
                arrivals.get(position).add("n" + index);
            }
            if (index == size || choice > 1) {
                kept.add(index);
            } else if (choice == 0) {
                editor.remove(index);
            } else {
                editor.move(index, position);
                arrivals.get(position).add("i" + index);
            }
        }
        List<String> expected = new ArrayList<>();
        for (int index = 0; index <= size; index++) {
            expected.addAll(arrivals.get(index));
            if (index < size && kept.contains(index)) {
                expected.add("i" + index);
            }
        }
        return new Trial(text, editor, expected);
    }

    private static ListEditor editorOf(String text, ListSyntax syntax) {
        List<MatchResult> items = ITEM.matcher(text).results().toList();
        return new ListEditor(new TextList(
                layoutOf(text),
                syntax,
                new TextList.Items(
                        1,
                        text.indexOf(']'),
                        items.size(),
                        index -> items.get(index).start(),
                        index -> items.get(index).end())));
    }

    private static TextLayout layoutOf(String text) {
        return new TextLayout(new SourceText("list", text), (whole, at) -> {
            if (whole.startsWith("/*", at)) {
                return whole.indexOf("*/", at) + 2;
            }
            return whole.startsWith("//", at) ? TextLayout.endOfLine(whole, at) : at;
        });
    }

    private static String wildList(Random random, ListSyntax syntax) {
        StringBuilder text = new StringBuilder("[" + trivia(random));
        int size = random.nextInt(5);
        for (int index = 0; index < size; index++) {
            text.append('i').append(index).append(trivia(random));
            boolean mayLack = mayLackSeparator(syntax) || index + 1 == size;
            if (syntax.separators().isEmpty() || (mayLack && random.nextBoolean())) {
                text.append(pick(random, List.of(" ", "\n", "/*c*/")));
            } else {
                text.append(pick(random, List.of(syntax.separators().split(""))))
                        .append(trivia(random));
            }
        }
        return text + "]\n";
    }

    private static String trivia(Random random) {
        List<String> all = List.of("", "", "", " ", "\n", "\n  ", "\n\n", " // c,\n", "/*c;*/");
        return pick(random, all) + pick(random, all);
    }

    private static String tidyList(int style, List<String> items) {
        if (items.isEmpty()) {
            return "[]";
        }
        return switch (style) {
            case 0 -> "[" + String.join(",", items) + "]";
            case 1 -> "[ " + String.join(", ", items) + " ]";
            case 2 -> "[ " + String.join("\n, ", items) + "\n]";
            default -> {
                StringBuilder text = new StringBuilder("[\n");
                for (int index = 0; index < items.size(); index++) {
                    String item = items.get(index);
                    boolean isOld = item.startsWith("i");
                    text.append(isOld ? "\t// above_" + item + "\n" : "")
                            .append('\t')
                            .append(item)
                            .append(style == 3 || index + 1 < items.size() ? "," : "")
                            .append(isOld ? " // behind_" + item + "\n" : "\n");
                }
                yield text + "]";
            }
        };
    }

    private static boolean mayLackSeparator(ListSyntax syntax) {
        return syntax.isOptional() || syntax.separators().isEmpty();
    }

    private static String withoutComments(String text) {
        return COMMENT.matcher(text).replaceAll(" ");
    }

    private static <T> T pick(Random random, List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
