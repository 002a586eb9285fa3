package dev.uncal.formats.internal.yaml.syntax;

/** What stands around each item of a {@link YamlTree}. An entry is a member, which goes by its key, or an element. */
public final class YamlOutline {
    private final YamlTree tree;
    private final YamlLines lines;
    private final int[] parents;
    private final int[] previous;
    private final int[] lasts;

    public YamlOutline(YamlTree tree) {
        this.tree = tree;
        this.lines = new YamlLines(tree.source().text());
        this.parents = new int[tree.size()];
        this.previous = new int[tree.size()];
        this.lasts = new int[tree.size()];
        parents[YamlTree.STREAM] = YamlTree.NONE;
        for (int item = 0; item < tree.size(); item++) {
            int last = YamlTree.NONE;
            for (int child = item + 1; child < tree.next(item); child = tree.next(child)) {
                parents[child] = item;
                previous[child] = last;
                last = child;
            }
            lasts[item] = last;
        }
    }

    public YamlTree tree() {
        return tree;
    }

    public YamlLines lines() {
        return lines;
    }

    public int parent(int item) {
        return parents[item];
    }

    /** The item before this one in its collection: a value's key, or else the value of the entry before, if any. */
    public int previous(int item) {
        return previous[item];
    }

    /** The value of a collection's last entry, or {@link YamlTree#NONE}. */
    public int lastValue(int item) {
        return lasts[item];
    }

    public int valueOf(int entry) {
        return tree.kind(parents[entry]).isMap() ? entry + 1 : entry;
    }

    public int entryOf(int value) {
        return tree.kind(parents[value]).isMap() ? previous[value] : value;
    }

    /** The column of a block collection's keys or dashes. */
    public int column(int collection) {
        return lines.column(tree.contentStart(collection));
    }

    /** The column of the block collection around an item, or -1. */
    public int indentAround(int item) {
        int around = parents[item];
        while (around != YamlTree.NONE && !tree.kind(around).isBlock()) {
            around = parents[around];
        }
        return around == YamlTree.NONE ? -1 : column(around);
    }

    /** Where an entry starts, with its dash or its {@code ?}; a document, with its directives and its marker. */
    public int entryStart(int entry) {
        int collection = parents[entry];
        if (collection == YamlTree.STREAM) {
            return tree.document(entry).start();
        } else if (tree.kind(collection).isFlow()) {
            return tree.start(entry);
        }
        return previous[entry] == YamlTree.NONE
                ? tree.contentStart(collection)
                : lines.skipTrivia(tree.end(previous[entry]));
    }

    /** The end of an entry's colon, dash or {@code ---}; without one, the end of its key, or else its start. */
    public int indicatorEnd(int entry) {
        if (parents[entry] == YamlTree.STREAM) {
            return Math.max(tree.document(entry).markerEnd(), entryStart(entry));
        } else if (valueOf(entry) == entry) {
            return entryStart(entry) + (tree.kind(parents[entry]).isFlow() ? 0 : 1);
        }
        return hasColon(entry) ? lines.skipTrivia(tree.end(entry)) + 1 : tree.end(entry);
    }

    public boolean hasColon(int key) {
        return tree.start(key + 1) > tree.end(key);
    }
}
