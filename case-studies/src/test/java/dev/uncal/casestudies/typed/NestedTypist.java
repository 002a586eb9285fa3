package dev.uncal.casestudies.typed;

import dev.uncal.casestudies.typed.NestedScan.Spot;
import dev.uncal.casestudies.typed.TestedSyntax.Keystrokes;
import dev.uncal.casestudies.typed.TextualEdit.AddItem;
import dev.uncal.casestudies.typed.TextualEdit.DropItem;
import dev.uncal.casestudies.typed.TextualEdit.NoteAbove;
import dev.uncal.casestudies.typed.TextualEdit.NoteBehind;
import dev.uncal.casestudies.typed.TextualEdit.Rekey;
import dev.uncal.casestudies.typed.TextualEdit.Retag;
import dev.uncal.casestudies.typed.TextualEdit.Retype;
import dev.uncal.casestudies.typed.TextualEdit.Reword;
import dev.uncal.casestudies.typed.WrittenItem.Form;
import dev.uncal.casestudies.typed.WrittenItem.Nest;
import dev.uncal.casestudies.typed.WrittenItem.Notes;
import dev.uncal.casestudies.typed.WrittenItem.Word;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes an edit in a YAML or JSON text as a user would. The same code edits the source and the view. */
final class NestedTypist implements TestedSyntax.OpenText {
    private static final Pattern HEADER = Pattern.compile("((?:#.*\n)*)\n?(?:---\n)?");

    private final NestedSyntax syntax;
    private final NestedWriter writer;
    private final NestedScan scan;
    private final String text;

    NestedTypist(NestedSyntax syntax, AuthorHabits habits, NestedScan scan) {
        this.syntax = syntax;
        this.writer = new NestedWriter(syntax, habits, () -> false);
        this.scan = scan;
        this.text = scan.text();
    }

    @Override
    public Option<List<Keystrokes>> type(TextualEdit edit) {
        WrittenItem item = edit.item();
        Spot spot = scan.spotOf(item);
        List<Keystrokes> changes;
        if (edit instanceof Retype retype) {
            changes = item.content() instanceof Word old && retype.content() instanceof Word word
                    ? respell(spot, old, word)
                    : reshape(spot, retype);
        } else if (edit instanceof Rekey rekey) {
            changes =
                    List.of(new Keystrokes(spot.head(), spot.head() + item.key().length(), rekey.key()));
        } else if (edit instanceof Retag retag) {
            changes = retag(spot, item, retag.tag());
        } else if (edit instanceof Reword reword) {
            changes = List.of(reword(reword.old(), reword.note()));
        } else if (edit instanceof NoteAbove note) {
            changes = noteAbove(spot, note.note());
        } else if (edit instanceof NoteBehind note) {
            changes = noteBehind(spot, item, note.note());
        } else if (edit instanceof AddItem add) {
            changes = add(spot, item.items(), add.index(), add.added());
        } else {
            changes = drop(spot, item.items(), ((DropItem) edit).index());
        }
        return Option.when(!changes.isEmpty(), changes);
    }

    private List<Keystrokes> respell(Spot spot, Word old, Word typed) {
        if (syntax == NestedSyntax.JSON || spot.around() != Form.BLOCK) {
            return typed.fitsInBrackets()
                    ? List.of(new Keystrokes(
                            spot.start(), spot.end(), inOldQuotes(old, typed).spelling()))
                    : List.empty();
        }
        int remarkStart = old.isBlock() ? spot.start() + old.spelling().indexOf('\n') : spot.end();
        String remark = text.substring(remarkStart, lineEnd(remarkStart));
        boolean isElement = text.charAt(spot.head()) == '-';
        String gap = old.spelling().isEmpty() ? firstGap(spot) : text.substring(spot.afterProperties(), spot.start());
        String word = writer.word(inOldQuotes(old, typed), remark, column(spot.head()), isElement);
        return List.of(new Keystrokes(
                spot.afterProperties(), lineEnd(spot.end()), (typed.spelling().isEmpty() ? "" : gap) + word));
    }

    /** The one rule on spelling by which the source differs from the view: a string keeps its quotes, on one line. */
    private Word inOldQuotes(Word old, Word typed) {
        if (scan.isView() || !old.isQuoted() || !typed.isString() || typed.isQuoted() || typed.isBlock()) {
            return typed;
        }
        char quote = old.spelling().charAt(0);
        return new Word(quote + typed.spelling().replace('\n', ' ') + quote, true);
    }

    /** A value of another shape, with no tag and no comment of its own before or after. */
    private List<Keystrokes> reshape(Spot spot, Retype edit) {
        WrittenItem typed = new WrittenItem(0, edit.item().key(), "", "", edit.content(), Notes.NONE);
        // A projecting view may show the comment of a key that it copies.
        boolean hasRemark =
                text.substring(spot.afterHead(), lineEnd(spot.head())).matches(".*(#|//|/\\*) note.*");
        if (!fits(typed, spot.around())
                || (hasRemark && scan.isView() && edit.item().items().isEmpty())) {
            return List.empty();
        }
        typed = typed.inForm(spot.around());
        int column = column(spot.head());
        if (spot.around() != Form.BLOCK) {
            return List.of(
                    new Keystrokes(spot.start(), spot.end(), writer.value(typed, "", spot.around(), column, "")));
        }
        String gap = text.substring(spot.afterHead(), spot.start());
        String value = writer.value(typed, typed.key().isEmpty() ? "-" : ":", Form.BLOCK, column, "");
        boolean keepsGap =
                gap.matches(" +") && value.startsWith(" ") && typed.items().isEmpty();
        return List.of(
                new Keystrokes(spot.afterHead(), lineEnd(spot.end()), keepsGap ? gap + value.stripLeading() : value));
    }

    private List<Keystrokes> retag(Spot spot, WrittenItem item, String tag) {
        int end = spot.afterProperties();
        if (!item.tag().isEmpty()) {
            int start = end - item.tag().length();
            boolean isLastOnLine = spot.form() == Form.BLOCK || spot.start() == spot.end();
            if (!tag.isEmpty()) {
                return List.of(new Keystrokes(start, end, tag));
            }
            return List.of(
                    isLastOnLine
                            ? new Keystrokes(
                                    text.substring(0, start).stripTrailing().length(), end, "")
                            : new Keystrokes(start, spot.start(), ""));
        }
        if (spot.form() == Form.BLOCK && !startsLine(spot.start())) {
            return List.of(Keystrokes.at(spot.start(), tag + "\n" + " ".repeat(column(spot.start()))));
        }
        boolean isLastOnLine = spot.form() == Form.BLOCK || spot.start() == spot.end();
        return List.of(
                isLastOnLine
                        ? Keystrokes.at(end, (spot.form() == Form.BLOCK ? " " : firstGap(spot)) + tag)
                        : Keystrokes.at(spot.start(), tag + " "));
    }

    private Keystrokes reword(String old, String note) {
        Matcher found =
                Pattern.compile(" *(?:#|//|/\\*) (" + old + ")\\b(?: \\*/)?").matcher(text);
        if (!found.find()) {
            throw new AssertionError("The comment \"" + old + "\" is not shown");
        }
        if (!note.isEmpty()) {
            return new Keystrokes(found.start(1), found.end(1), note);
        }
        return new Keystrokes(found.start(), found.end() + (column(found.start()) == 0 ? 1 : 0), "");
    }

    private List<Keystrokes> noteAbove(Spot spot, String note) {
        Matcher header = HEADER.matcher(text).region(0, spot.head());
        if (header.matches()) {
            // By the rule on a file's header, a comment at the top is the file's.
            return List.of(Keystrokes.at(header.end(1), syntax.comment(note) + "\n"));
        }
        return startsLine(spot.head())
                ? List.of(Keystrokes.at(spot.head(), syntax.comment(note) + "\n" + " ".repeat(column(spot.head()))))
                : List.empty();
    }

    private List<Keystrokes> noteBehind(Spot spot, WrittenItem item, String note) {
        if (spot.around() == Form.INLINE || (spot.form() == Form.BLOCK && !startsLine(spot.start()))) {
            return List.empty();
        }
        boolean goesAfterWord = item.shown().content() instanceof Word word && !word.isBlock();
        return List.of(Keystrokes.at(lineEnd(goesAfterWord ? spot.end() : spot.head()), " " + syntax.comment(note)));
    }

    private List<Keystrokes> add(Spot collection, List<WrittenItem> items, int index, WrittenItem added) {
        Form form = collection.form();
        if (!fits(added, form)) {
            return List.empty();
        }
        WrittenItem typed = added.inForm(form);
        WrittenItem neighbour = items.get(Math.max(0, index - 1));
        Spot spot = scan.spotOf(neighbour, collection);
        if (form == Form.INLINE) {
            return List.of(
                    index == 0
                            ? Keystrokes.at(spot.head(), writer.inline(typed) + writer.comma())
                            : Keystrokes.at(spot.end(), writer.comma() + writer.inline(typed)));
        }
        boolean lacksComma = form == Form.SPREAD && index > 0 && text.charAt(spot.end()) != ',';
        String lines = writer.lines(typed, form, column(spot.head()), form == Form.BLOCK || lacksComma ? "" : ",");
        if (index > 0) {
            return List.of(
                    Keystrokes.at(spot.end(), lacksComma ? "," : ""), Keystrokes.at(lineEnd(spot.end()) + 1, lines));
        }
        if (startsLine(spot.head())) {
            return List.of(Keystrokes.at(top(neighbour, spot), lines));
        }
        // It takes the place behind its parent's dash, where a comment could not be above it alone.
        return added.notes().above().isEmpty()
                ? List.of(Keystrokes.at(spot.head(), lines.stripLeading() + " ".repeat(column(spot.head()))))
                : List.empty();
    }

    private List<Keystrokes> drop(Spot collection, List<WrittenItem> items, int index) {
        List<Spot> spots = items.map(item -> scan.spotOf(item, collection));
        Spot spot = spots.get(index);
        boolean isLast = index == items.size() - 1;
        if (collection.form() == Form.INLINE && isLast) {
            return List.of(new Keystrokes(spots.get(index - 1).end(), spot.end(), ""));
        }
        if (!startsLine(spot.head())) {
            int next = spots.get(index + 1).head();
            boolean followsAtOnce = collection.form() == Form.INLINE || lineStart(next) == lineEnd(spot.end()) + 1;
            return followsAtOnce ? List.of(new Keystrokes(spot.head(), next, "")) : List.empty();
        }
        Keystrokes lines = new Keystrokes(top(items.get(index), spot), lineEnd(spot.end()) + 1, "");
        if (collection.form() == Form.SPREAD && text.charAt(spot.end()) != ',') {
            int comma = spots.get(index - 1).end();
            return List.of(new Keystrokes(comma, comma + 1, ""), lines);
        }
        return List.of(lines);
    }

    /** Whether an item can be typed among others in this form, and in only one way. */
    private boolean fits(WrittenItem item, Form form) {
        if (form == Form.BLOCK) {
            // Beside wide dashes, those of a new list may be wide or not.
            return writer.afterDash().equals(" ")
                    || !item.withDescendants().exists(part -> part.content() instanceof Nest nest && nest.isArray());
        }
        if (form == Form.INLINE ? item.holdsNotes() : syntax == NestedSyntax.YAML && item.content() instanceof Nest) {
            return false;
        }
        return item.withDescendants().forAll(part -> !(part.content() instanceof Word word) || word.fitsInBrackets());
    }

    /** The blanks before a value or a tag that has none yet. */
    private String firstGap(Spot spot) {
        return spot.afterProperties() == spot.head() + 1 ? writer.afterDash() : " ";
    }

    /** The start of an item's first line, with the comments directly above it. */
    private int top(WrittenItem item, Spot spot) {
        int top = lineStart(spot.head());
        for (int line = 0; line < item.notes().above().size(); line++) {
            top = lineStart(top - 1);
        }
        return top;
    }

    private boolean startsLine(int offset) {
        return text.substring(lineStart(offset), offset).isBlank();
    }

    private int column(int offset) {
        return offset - lineStart(offset);
    }

    private int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    private int lineEnd(int offset) {
        return text.indexOf('\n', offset);
    }
}
