package dev.uncal.formats.internal.toml.patch;

import dev.uncal.formats.internal.toml.print.TomlStyle;
import dev.uncal.formats.internal.toml.syntax.TomlComments;
import dev.uncal.formats.internal.toml.syntax.TomlForm;
import dev.uncal.formats.internal.toml.syntax.TomlItem;
import dev.uncal.formats.internal.toml.syntax.TomlTree;
import dev.uncal.formats.internal.tree.edit.NodeShape;
import io.vavr.Lazy;
import io.vavr.control.Option;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the layout and the forms that a file shows, for new text to copy. */
final class TomlHabits {
    private final TomlTree tree;
    private final String text;
    private final TomlComments comments;
    private final Lazy<TomlStyle> ofFile = Lazy.of(this::findFileStyle);
    private final Map<TomlItem, Map<NodeShape, TomlItem>> models = new HashMap<>();

    TomlHabits(TomlTree tree, TomlComments comments) {
        this.tree = tree;
        this.text = tree.source().text();
        this.comments = comments;
    }

    TomlStyle ofFile() {
        return ofFile.get();
    }

    /** The style of a pair or an element, or of a section and its first pair. */
    TomlStyle near(TomlItem item) {
        TomlStyle file = ofFile();
        boolean isSection = item.form() == TomlForm.SECTION;
        TomlItem pair = isSection && !item.entries().isEmpty() ? item.entries().get(0) : item;
        boolean isPair = pair.form().isValue() && !pair.mentions().isEmpty();
        return new TomlStyle(
                isSection && !item.isRoot() ? marginOf(item) : "",
                pair.isRoot() ? "" : marginOf(pair),
                isPair ? assignmentOf(pair) : file.assignment(),
                isPair ? keyWidthAt(pair) : 0,
                file.padding(),
                file.step(),
                file.setsSectionsApart());
    }

    String marginOf(TomlItem item) {
        return comments.layout().indent(item.start());
    }

    /** Of a table's members with this shape, the last in the commonest form. */
    @Nullable
    TomlItem modelIn(TomlItem table, NodeShape shape) {
        return models.computeIfAbsent(table, TomlHabits::findModels).get(shape);
    }

    private static Map<NodeShape, TomlItem> findModels(TomlItem table) {
        Map<NodeShape, TomlItem> found = new EnumMap<>(NodeShape.class);
        Map<TomlForm, Integer> counts = new EnumMap<>(TomlForm.class);
        for (TomlItem child : table.children()) {
            if (!child.children().isEmpty() || child.form() == TomlForm.SECTION) {
                int count = counts.merge(child.form().explicit(), 1, Integer::sum);
                TomlItem best = found.get(child.form().shape());
                if (best == null || count >= counts.getOrDefault(best.form().explicit(), 0)) {
                    found.put(child.form().shape(), child);
                }
            }
        }
        return found;
    }

    private TomlStyle findFileStyle() {
        TomlStyle usual = TomlStyle.USUAL;
        List<TomlItem> statements = tree.statements();
        List<TomlItem> laterHeaders = statements.stream()
                .skip(1)
                .filter(item -> item.form() == TomlForm.SECTION)
                .toList();
        return new TomlStyle(
                "",
                "",
                first(item -> item.form().isValue()).map(this::assignmentOf).getOrElse(usual.assignment()),
                0,
                first(item -> item.form() == TomlForm.INLINE_TABLE
                                && !item.entries().isEmpty())
                        .map(table -> text.substring(
                                table.valueStart() + 1, table.entries().get(0).start()))
                        .getOrElse(usual.padding()),
                first(item -> item.form().isSpread() && !item.entries().isEmpty())
                        .filter(list -> marginOf(list.entries().get(0)).startsWith(marginOf(list)))
                        .map(list -> marginOf(list.entries().get(0))
                                .substring(marginOf(list).length()))
                        .getOrElse(usual.step()),
                laterHeaders.isEmpty()
                        || laterHeaders.stream().anyMatch(item -> comments.gapStart(item) < comments.linesStart(item)));
    }

    private Option<TomlItem> first(Predicate<TomlItem> test) {
        return Option.ofOptional(tree.statements().stream().filter(test).findFirst());
    }

    private String assignmentOf(TomlItem pair) {
        int sign = signOf(pair);
        return (sign > keyEnd(pair) ? " =" : "=") + (pair.valueStart() > sign + 1 ? " " : "");
    }

    /** Equals signs line up if a neighbour's is in the same column, and one of the two keys is padded. */
    private int keyWidthAt(TomlItem pair) {
        List<TomlItem> entries = pair.holder().entries();
        int width = signOf(pair) - pair.start();
        for (int index : new int[] {pair.position() - 1, pair.position() + 1}) {
            TomlItem other = index >= 0 && index < entries.size() ? entries.get(index) : null;
            if (other != null && signOf(other) - other.start() == width && (isPadded(pair) || isPadded(other))) {
                return width - 1;
            }
        }
        return 0;
    }

    private boolean isPadded(TomlItem pair) {
        return signOf(pair) > keyEnd(pair) + 1;
    }

    private int signOf(TomlItem pair) {
        return text.indexOf('=', keyEnd(pair));
    }

    private static int keyEnd(TomlItem pair) {
        return pair.mentions().get(0).end();
    }
}
