package dev.uncal.casestudies.typed;

import dev.uncal.api.Document;
import dev.uncal.api.Documents;
import dev.uncal.api.PutOptions;
import dev.uncal.api.Refusal;
import dev.uncal.api.Transformation;
import dev.uncal.api.View;
import dev.uncal.api.WriteOptions;
import dev.uncal.casestudies.typed.TestedSyntax.Keystrokes;
import dev.uncal.casestudies.typed.TestedSyntax.OpenText;
import dev.uncal.casestudies.typed.TextualEdit.Rekey;
import dev.uncal.casestudies.typed.TextualEdit.Reword;
import dev.uncal.casestudies.typed.WrittenItem.Form;
import dev.uncal.casestudies.typed.WrittenItem.Nest;
import dev.uncal.casestudies.typed.WrittenItem.Notes;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.charset.StandardCharsets;
import java.util.Random;

/** One generated file and its view, with the same edits typed into both. */
final class TypingTrial {
    private static final Transformation WHOLE = Transformation.compile("select $db");
    private static final Transformation NAMES = Transformation.compile("select {$k: $v} where {$k: {name: $v}} in $db");

    private record Typed(TextualEdit edit, List<Keystrokes> inSource, List<Keystrokes> inView) {}

    private final TestedSyntax syntax;
    private final boolean isWhole;
    private final Random random;
    private final AuthorHabits habits;
    private final RandomAuthor author;
    private final WrittenItem root;
    private final String source;
    private String base = "";
    private List<Typed> edits = List.empty();

    TypingTrial(TestedSyntax syntax, boolean isWhole, long seed) {
        this.syntax = syntax;
        this.isWhole = isWhole;
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.habits = AuthorHabits.of(random);
        this.author = new RandomAuthor(syntax.vocabulary(), habits, random);
        this.root = author.file();
        this.source = syntax.write(root, habits, random);
    }

    /** Gets the view, types the edits, and gives the text from the put or its refusal. */
    String put() {
        View view = (isWhole ? WHOLE : NAMES).get(read("source", habits.saved(source)));
        base = new String(view.bytes(WriteOptions.DEFAULT), StandardCharsets.UTF_8).replace("\r\n", "\n");
        typeEdits(isWhole ? root : names());
        return view.put(read("view", editedView()), PutOptions.DEFAULT.withBase(read("base", base)))
                .fold(Refusal::toString, update -> update.document().text());
    }

    String expected() {
        return habits.saved(Keystrokes.applyAll(edits.flatMap(Typed::inSource), source));
    }

    List<String> kinds() {
        return edits.map(typed -> typed.edit().getClass().getSimpleName());
    }

    String story() {
        return "%s%n--- source%n%s--- view%n%s--- edited view%n%s".formatted(kinds(), source, base, editedView());
    }

    private String editedView() {
        return Keystrokes.applyAll(edits.flatMap(Typed::inView), base);
    }

    /** What {@link #NAMES} shows. Its items keep their ids, by which they are found in the source. */
    private WrittenItem names() {
        String name = syntax.vocabulary().keys().head();
        List<WrittenItem> values = root.items()
                .flatMap(member -> member.shown()
                        .items()
                        .filter(item -> item.key().equals(name))
                        .map(item -> asRow(member, item)));
        return new WrittenItem(root.id(), "", "", "", new Nest(false, Form.BLOCK, values), Notes.NONE);
    }

    /** A row has the comments of the member whose key it copies, unless it is a scalar with a line of its own. */
    private static WrittenItem asRow(WrittenItem member, WrittenItem value) {
        Notes own = value.notes();
        String behind = value.content() instanceof Nest ? member.notes().behind() : own.behind();
        Notes notes = new Notes(own.loose(), member.notes().above(), behind, own.closing());
        return new WrittenItem(value.id(), member.key(), value.anchor(), value.tag(), value.content(), notes);
    }

    /** Either one edit to the root, or edits to one or two of its members that are not shown twice. */
    private void typeEdits(WrittenItem shown) {
        OpenText inSource = syntax.openSource(source, root, habits);
        OpenText inView = syntax.openView(base, shown, random.nextInt(6));
        // Below a value that is a member of the root too, a key may decide which rows the projection has.
        List<WrittenItem> members = shown.items()
                .distinctBy(WrittenItem::id)
                .filter(member ->
                        isWhole || !root.items().exists(top -> top.shown().id() == member.id()));
        boolean editsRoot = isWhole && random.nextInt(5) == 0;
        int wanted = !editsRoot && members.size() > 1 && random.nextInt(3) == 0 ? 2 : 1;
        for (int tries = 0; tries < 100 && edits.size() < wanted; tries++) {
            WrittenItem member =
                    author.pick(members.flatMap(top -> top.withDescendants().map(part -> top)));
            Option<Typed> typed = (editsRoot ? editOfRoot() : editWithin(member))
                    .flatMap(edit -> inSource.type(edit)
                            .flatMap(there -> inView.type(edit).map(here -> new Typed(edit, there, here))));
            if (typed.exists(next -> !clashes(next.edit()))) {
                edits = edits.append(typed.get());
                members = members.size() > 1 ? members.remove(member) : members;
            }
        }
        edits = edits.sortBy(typed -> typed.inSource().head().from());
    }

    private boolean clashes(TextualEdit next) {
        return next instanceof Rekey rekey
                && edits.exists(typed ->
                        typed.edit() instanceof Rekey first && first.key().equals(rekey.key()));
    }

    private Option<TextualEdit> editOfRoot() {
        List<String> notes = root.notes().all();
        return notes.isEmpty() || random.nextInt(3) > 0
                ? author.changeItems(root)
                : Option.some(new Reword(root, author.pick(notes), random.nextBoolean() ? "" : "reworded"));
    }

    private Option<TextualEdit> editWithin(WrittenItem member) {
        int id = author.pick(member.withDescendants()).id();
        WrittenItem parent = root.withDescendants()
                .find(item -> item.items().exists(child -> child.id() == id))
                .get();
        WrittenItem item = parent.items().find(child -> child.id() == id).get();
        return author.edit(item, parent.items(), isWhole || id != member.id());
    }

    private Document read(String name, String text) {
        return Documents.read(name + "." + syntax.extension(), text.getBytes(StandardCharsets.UTF_8));
    }
}
