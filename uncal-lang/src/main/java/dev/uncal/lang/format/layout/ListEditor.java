package dev.uncal.lang.format.layout;

import dev.uncal.lang.format.TextPatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Removes, inserts and moves the items of a list, and keeps its separators, its layout and its comments. An item's own
 * comments go where it goes; those that a blank line sets apart stay.
 *
 * <p>Indices are those of the old list, and position n is behind n old items. The text between two items, or between an
 * item and a bracket, is a <em>joint</em>. Only the joints beside an edit are read and written, so k edits take
 * O(k log k) time, however long the list is.
 */
public final class ListEditor {
    private record Arrival(Function<TextPatch, String> text, ItemComments comments) {}

    /** What happens at one position: items arrive, and the old one behind them may go. */
    private static final class Change {
        final List<Arrival> arrivals = new ArrayList<>();
        boolean removes;
    }

    /** The old items from {@code from} up to {@code to} give way to new ones, with a joint on either side of each. */
    private record Run(int from, int to, List<Arrival> arrivals, List<String> joints) {}

    private final TextList list;
    private final ListStyle style;
    private final NavigableMap<Integer, Change> changes = new TreeMap<>();

    public ListEditor(TextList list) {
        this(list, list.style());
    }

    /** With a style that the list gave. */
    public ListEditor(TextList list, ListStyle style) {
        this.list = list;
        this.style = style;
    }

    /** The joints of a list that has no old text, for items with these comments. */
    public static List<String> jointsOfNewList(ListSyntax syntax, ListStyle style, List<ItemComments> items) {
        JointWriter writer = new JointWriter(style);
        List<String> joints = new ArrayList<>();
        for (ItemComments comments : items) {
            joints.add(writer.before(style.between(), comments, true));
            writer.follow(comments, syntax.usual());
        }
        joints.add(writer.end(style.last().text(), true));
        return joints;
    }

    public void remove(int index) {
        changeAt(Objects.checkIndex(index, list.size())).removes = true;
    }

    /** Removes the items from one index up to another. */
    public void remove(int from, int to) {
        for (int index = from; index < to; index++) {
            remove(index);
        }
    }

    /** Adds an item behind those already added at its position. */
    public void insert(int position, String item) {
        insert(position, item, ItemComments.NONE);
    }

    public void insert(int position, String item, ItemComments comments) {
        changeAt(position).arrivals.add(new Arrival(patch -> item, comments));
    }

    /** Moves an item with its comments, and with the changes that the patch has inside it when it is applied to. */
    public void move(int index, int position) {
        remove(index);
        changeAt(position)
                .arrivals
                .add(new Arrival(
                        patch -> patch.extract(list.gapEnd(index), list.gapStart(index + 1)), list.commentsOf(index)));
    }

    /** Adds the edits to a patch of the list's text. The text of the items that stay is left for others to change. */
    public void applyTo(TextPatch patch) {
        List<Run> runs = runs();
        List<String> texts = runs.stream().map(run -> textOf(run, patch)).toList();
        for (int i = 0; i < runs.size(); i++) {
            patch.replace(
                    list.gapStart(runs.get(i).from()), list.gapEnd(runs.get(i).to()), texts.get(i));
        }
    }

    /**
     * For a format that writes the items itself: the joint before each item of the edited list, and, for its size, that
     * before the closing bracket.
     */
    public IntFunction<String> joints() {
        NavigableMap<Integer, Run> byNewIndex = new TreeMap<>();
        int growth = 0;
        for (Run run : runs()) {
            byNewIndex.put(run.from() + growth, run);
            growth += run.arrivals().size() - (run.to() - run.from());
        }
        return index -> {
            Map.Entry<Integer, Run> last = byNewIndex.floorEntry(index);
            if (last == null) {
                return oldJoint(index);
            }
            Run run = last.getValue();
            int past = index - last.getKey() - run.arrivals().size();
            return past > 0 ? oldJoint(run.to() + past) : run.joints().get(index - last.getKey());
        };
    }

    private String oldJoint(int index) {
        return list.layout.text().substring(list.gapStart(index), list.gapEnd(index));
    }

    private Change changeAt(int position) {
        return changes.computeIfAbsent(Objects.checkIndex(position, list.size() + 1), key -> new Change());
    }

    private static String textOf(Run run, TextPatch patch) {
        StringBuilder text = new StringBuilder(run.joints().get(0));
        for (int i = 0; i < run.arrivals().size(); i++) {
            text.append(run.arrivals().get(i).text().apply(patch))
                    .append(run.joints().get(i + 1));
        }
        return text.toString();
    }

    private List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        Integer from = changes.ceilingKey(0);
        while (from != null) {
            Run run = list.size() == 0 ? fill() : runFrom(from);
            if (from == 0 && list.startsText()) {
                run.joints().set(0, run.joints().get(0).replaceFirst("^(\r\n|\r|\n)", ""));
            }
            runs.add(run);
            from = changes.higherKey(run.to());
        }
        return runs;
    }

    private Run runFrom(int from) {
        JointWriter writer = new JointWriter(style);
        if (from == 0) {
            writer.keep(list.opening() + list.around(0).detached());
        } else {
            writer.follow(list.commentsOf(from - 1), list.separatorAfter(from - 1));
        }
        List<Arrival> arrivals = new ArrayList<>();
        List<String> joints = new ArrayList<>();
        for (int index = from; ; index++) {
            Change change = changes.getOrDefault(index, new Change());
            int sibling = Math.max(0, index - 1);
            for (Arrival arrival : change.arrivals) {
                arrivals.add(arrival);
                joints.add(writer.before(list.spacingAfter(sibling, style.between()), arrival.comments(), true));
                writer.follow(arrival.comments(), list.separatorAfter(sibling));
            }
            if (index == list.size()) {
                joints.add(writer.end(list.closing(), hasBracket()));
                return new Run(from, index, arrivals, joints);
            }
            TextList.Surroundings old = list.around(index);
            writer.keep(index == 0 ? "" : old.detached());
            if (!change.removes) {
                Spacing spacing = index == 0 ? list.spacingAfter(0, style.between()) : old.spacing();
                joints.add(writer.before(spacing, old.comments(), false));
                return new Run(from, index, arrivals, joints);
            }
            writer.vacate(old.spacing());
        }
    }

    /** Gives an empty list its items. Its comments stand before the first. */
    private Run fill() {
        JointWriter writer = new JointWriter(style);
        writer.keep(list.opening());
        String comments = list.closing().stripTrailing();
        boolean endLines = style.first().breaks() || TextLayout.endOfLine(comments, 0) < comments.length();
        writer.keep(endLines ? comments : "");
        List<Arrival> arrivals = changeAt(0).arrivals;
        List<String> joints = new ArrayList<>();
        for (Arrival arrival : arrivals) {
            joints.add(writer.before(style.between(), arrival.comments(), true));
            writer.follow(arrival.comments(), list.syntax.usual());
        }
        joints.add(writer.end(hasBracket() ? style.last().text() : style.first().lineEnd(), hasBracket()));
        if (!endLines && !comments.isEmpty()) {
            joints.set(0, comments + (style.first().blanks().isEmpty() ? " " : "") + joints.get(0));
        }
        return new Run(0, 0, arrivals, joints);
    }

    private boolean hasBracket() {
        return list.items.close() < list.layout.text().length()
                || !list.syntax.separators().isEmpty();
    }
}
