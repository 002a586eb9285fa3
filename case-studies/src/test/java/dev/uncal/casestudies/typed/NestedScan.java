package dev.uncal.casestudies.typed;

import dev.uncal.casestudies.typed.WrittenItem.Echo;
import dev.uncal.casestudies.typed.WrittenItem.Form;
import dev.uncal.casestudies.typed.WrittenItem.Nest;
import dev.uncal.casestudies.typed.WrittenItem.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where known items stand in a YAML or JSON text. It is no parser: it looks for the tokens that it expects, in order. */
final class NestedScan {
    private static final Pattern FILLER = Pattern.compile("[\\s,]|---|#.*|//.*|/\\*.*?\\*/");

    /**
     * @param head where the key or the dash starts, or else the value
     * @param afterHead after the colon or the dash
     * @param afterProperties after the anchor and the tag, or as {@code afterHead} if there are none
     * @param around the form of the collection that the item is in
     * @param form of the item's own collection
     */
    record Spot(int head, int afterHead, int afterProperties, int start, int end, Form around, Form form) {}

    private final NestedSyntax syntax;
    private final String text;
    private final boolean isView;
    private final int copy;
    private final Map<Integer, List<Spot>> spots = new HashMap<>();
    private int at;

    private NestedScan(NestedSyntax syntax, String text, WrittenItem root, boolean isView, int copy) {
        this.syntax = syntax;
        this.text = text;
        this.isView = isView;
        this.copy = copy;
        scan(root, Form.SPREAD);
    }

    static NestedScan ofSource(NestedSyntax syntax, String text, WrittenItem root) {
        return new NestedScan(syntax, text, root, false, 0);
    }

    static NestedScan ofView(NestedSyntax syntax, String text, WrittenItem root, int copy) {
        return new NestedScan(syntax, text, root, true, copy);
    }

    String text() {
        return text;
    }

    boolean isView() {
        return isView;
    }

    Spot spotOf(WrittenItem item) {
        List<Spot> all = spots.get(item.id());
        return all.get(copy % all.size());
    }

    /** Where an item stands in the chosen copy of its collection. */
    Spot spotOf(WrittenItem item, Spot collection) {
        return spots.get(item.id()).stream()
                .filter(spot -> spot.head() >= collection.start())
                .findFirst()
                .orElseThrow();
    }

    private void scan(WrittenItem item, Form around) {
        int head;
        if (!item.key().isEmpty()) {
            head = expect(item.key());
            expect(":");
        } else {
            head = around == Form.BLOCK ? expect("-") : skipFiller();
        }
        int afterHead = at;
        WrittenItem shown = isView ? item.shown() : item;
        if (!isView && !item.anchor().isEmpty()) {
            expect("&" + item.anchor());
        }
        if (!shown.tag().isEmpty()) {
            expect(shown.tag());
        }
        int afterProperties = at;
        int start;
        Form form = Form.INLINE;
        if (shown.content() instanceof Nest nest) {
            start = skipFiller();
            form = formAt(start);
            scanItems(nest, form, shown.notes().closing());
        } else {
            start = shown.content() instanceof Echo echo
                    ? expect("*" + echo.target().anchor())
                    : scanWord((Word) shown.content());
        }
        spots.computeIfAbsent(item.id(), id -> new ArrayList<>())
                .add(new Spot(head, afterHead, afterProperties, start, at, around, form));
    }

    private Form formAt(int start) {
        if ("[{".indexOf(text.charAt(start)) < 0) {
            return Form.BLOCK;
        }
        String restOfLine = text.substring(start + 1, text.indexOf('\n', start));
        return restOfLine.matches("\\s*((#|//|/\\*).*)?") ? Form.SPREAD : Form.INLINE;
    }

    private void scanItems(Nest nest, Form form, String closing) {
        if (form != Form.BLOCK) {
            expect(nest.isArray() ? "[" : "{");
        }
        nest.items().forEach(item -> scan(item, form));
        if (form != Form.BLOCK) {
            expect(nest.isArray() ? "]" : "}");
        } else if (!closing.isEmpty()) {
            expect(syntax.comment(closing));
        }
    }

    private int scanWord(Word word) {
        String[] lines = word.spelling().split("\n");
        int start = expect(lines[0]);
        for (int line = 1; line < lines.length; line++) {
            expect(lines[line].strip());
        }
        return start;
    }

    /** Passes over a token, and gives its start. */
    private int expect(String token) {
        while (!text.startsWith(token, at)) {
            if (!skipOneFiller()) {
                throw new AssertionError("%s is not shown after:%n%s".formatted(token, text.substring(0, at)));
            }
        }
        at += token.length();
        return at - token.length();
    }

    private int skipFiller() {
        boolean more = true;
        while (more) {
            more = skipOneFiller();
        }
        return at;
    }

    private boolean skipOneFiller() {
        Matcher filler = FILLER.matcher(text).region(at, text.length());
        boolean found = filler.lookingAt();
        at = found ? filler.end() : at;
        return found;
    }
}
