package dev.uncal.formats.internal.yaml.syntax;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.format.layout.TextLayout;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/**
 * The syntax tree of a YAML text, in arrays. Its items are numbered in the order of the text, so those inside an item
 * follow it directly. In a map, keys and values alternate. Only its builder changes a syntax tree.
 */
public final class YamlTree {
    /** In place of an item, a node, an edge or an offset. */
    public static final int NONE = -1;
    /** The item that holds the documents. */
    public static final int STREAM = 0;

    private static final ItemKind[] KINDS = ItemKind.values();

    /** The anchor's name and the tag, as spelled and in full, each empty if absent; where they end, and the content starts. */
    public record Properties(String anchor, String tag, String fullTag, int end, int contentStart) {}

    /**
     * The markers of a document.
     *
     * @param start where its directives or its {@code ---} start, or else its content
     * @param markerEnd the end of its {@code ---}, or {@link #NONE}
     * @param isClosed whether it ends in {@code ...}
     */
    public record Document(int start, int markerEnd, boolean isClosed) {}

    private final SourceText source;
    private byte[] kinds = new byte[16];
    private final IntArrayList starts = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    /** A scalar's label, an alias's target, or the item after a collection. */
    private final IntArrayList payloads = new IntArrayList();

    private final Int2ObjectMap<Properties> properties = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<Document> documents = new Int2ObjectOpenHashMap<>();
    private final Int2IntMap lenders = new Int2IntOpenHashMap();
    private final BitSet linked = new BitSet();
    private final Int2ObjectMap<IntList> mergeKeys = new Int2ObjectOpenHashMap<>();
    private final Int2IntMap overriders = new Int2IntLinkedOpenHashMap();
    private final IntArrayList heirs = new IntArrayList();
    private int trailerStart = NONE;
    private boolean isStream;

    public YamlTree(SourceText source) {
        this.source = source;
    }

    public SourceText source() {
        return source;
    }

    public int size() {
        return starts.size();
    }

    public ItemKind kind(int item) {
        return KINDS[kinds[item]];
    }

    /** Where an item starts, with its anchor and tag. */
    public int start(int item) {
        return starts.getInt(item);
    }

    public int contentStart(int item) {
        Properties written = properties.get(item);
        return written == null ? start(item) : written.contentStart();
    }

    /** The end of the anchor and the tag, or the item's start if it has neither. */
    public int propertiesEnd(int item) {
        Properties written = properties.get(item);
        return written == null ? start(item) : written.end();
    }

    /** Where its last token ends, before any comment or line end. */
    public int end(int item) {
        return ends.getInt(item);
    }

    public Span span(int item) {
        return new Span(source, contentStart(item), end(item));
    }

    public Span firstLine(int item) {
        int end = contentStart(item);
        while (end < end(item) && !TextLayout.isLineEnd(source.text().charAt(end))) {
            end++;
        }
        return new Span(source, contentStart(item), end);
    }

    /** The first item that is not inside this one. */
    public int next(int item) {
        return kind(item).isCollection() ? payloads.getInt(item) : item + 1;
    }

    /** The items directly inside a collection; of a map, the keys. A key's value is the item after it. */
    public IntList children(int item) {
        IntList children = new IntArrayList();
        int keys = kind(item).isMap() ? 1 : 0;
        for (int child = item + 1; child < next(item); child = next(child + keys)) {
            children.add(child);
        }
        return children;
    }

    /** The label of a scalar or a key, by its number in the graph. */
    public int labelId(int item) {
        return payloads.getInt(item);
    }

    /** The item that an alias stands for, and any other item itself. */
    public int resolve(int item) {
        return kind(item) == ItemKind.ALIAS ? payloads.getInt(item) : item;
    }

    /** The item that a {@link ItemKind#BORROWED} one takes its text from. */
    public int lender(int item) {
        return lenders.get(item);
    }

    public String anchor(int item) {
        Properties written = properties.get(item);
        return written == null ? "" : written.anchor();
    }

    public String tag(int item) {
        Properties written = properties.get(item);
        return written == null ? "" : written.tag();
    }

    /** The tag, spelled so that it needs no {@code %TAG} directive. */
    public String portableTag(int item) {
        Properties written = properties.get(item);
        if (written == null) {
            return "";
        }
        String tag = written.tag();
        return Tags.needsDirective(tag, written.fullTag()) ? "!<" + written.fullTag() + ">" : tag;
    }

    /** Whether an anchor or an alias stands in an item, or on it. */
    public boolean hasLinks(int item) {
        return linked.get(item);
    }

    /** Whether an anchor or an alias stands on any item after this one. */
    public boolean hasLinksAfter(int item) {
        return linked.length() > item + 1;
    }

    public Document document(int root) {
        return Objects.requireNonNull(documents.get(root));
    }

    /** The maps that have a {@code <<}, in the order in which they end. Each comes after those that it merges. */
    public IntList heirs() {
        return heirs;
    }

    /** The {@code <<} of one of the {@link #heirs}, of which it may have several. */
    public IntList mergeKeys(int heir) {
        return Objects.requireNonNull(mergeKeys.get(heir));
    }

    /** For each key that its map has again further on, the last one of that name, which alone counts. */
    public Int2IntMap overriders() {
        return overriders;
    }

    /** Whether the file reads as the array of its documents, and not as its only one. */
    public boolean isStream() {
        return isStream;
    }

    /** Where the closing {@code ---} start that begin no document, or {@link #NONE}. */
    public int trailerStart() {
        return trailerStart;
    }

    public void setTrailerStart(int offset) {
        trailerStart = offset;
    }

    public void setStream(boolean stream) {
        isStream = stream;
    }

    @SuppressWarnings("EnumOrdinal") // A byte for each item; the number is never stored.
    public int add(ItemKind kind, int start, int end, int payload) {
        kinds = size() < kinds.length ? kinds : Arrays.copyOf(kinds, 2 * size());
        kinds[size()] = (byte) kind.ordinal();
        starts.add(start);
        ends.add(end);
        payloads.add(payload);
        return size() - 1;
    }

    public void close(int collection, int end) {
        ends.set(collection, end);
        payloads.set(collection, size());
    }

    /** Forgets an item and all after it. */
    public void truncate(int size) {
        for (int item = size; item < size(); item++) {
            properties.remove(item);
            documents.remove(item);
        }
        starts.size(size);
        ends.size(size);
        payloads.size(size);
    }

    public void setProperties(int item, Properties written) {
        properties.put(item, written);
    }

    public void setDocument(int root, Document document) {
        documents.put(root, document);
    }

    public void setLender(int item, int lender) {
        lenders.put(item, lender);
    }

    public void setLinked(int item) {
        linked.set(item);
    }

    public void addHeir(int map, IntList keys) {
        heirs.add(map);
        mergeKeys.put(map, keys);
    }

    public void trim() {
        starts.trim();
        ends.trim();
        payloads.trim();
    }
}
