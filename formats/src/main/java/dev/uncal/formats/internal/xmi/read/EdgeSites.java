package dev.uncal.formats.internal.xmi.read;

import dev.uncal.formats.internal.xml.XmlTree;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Where the text says each edge: in which attribute or element, and in which part of it. */
public final class EdgeSites {
    /** The holder of what the file leaves to an opposite or a default. Its span is the opposite's, or the object's. */
    static final int IMPLICIT = Integer.MIN_VALUE;

    private final IntArrayList holders = new IntArrayList();
    private final IntArrayList starts = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private int[] order = {};

    /** The holder that stands for an attribute. An element's number stands for itself. */
    static int ofAttribute(int attribute) {
        return ~attribute;
    }

    public void add(int holder, int start, int end) {
        holders.add(holder);
        starts.add(start);
        ends.add(end);
    }

    /** Adds the site of a reference that follows from the one added as this number. */
    void addOpposite(int added) {
        add(IMPLICIT, starts.getInt(added), ends.getInt(added));
    }

    /** From here on, sites are asked for by the graph's edges. */
    void renumber(int[] additionOrder) {
        order = additionOrder;
    }

    public boolean isWritten(int edge) {
        return holders.getInt(order[edge]) != IMPLICIT;
    }

    /** The element that spells the edge, or {@link XmlTree#NONE}. */
    public int element(int edge) {
        return Math.max(holders.getInt(order[edge]), XmlTree.NONE);
    }

    /** The attribute that spells the edge, or {@link XmlTree#NONE}. */
    public int attribute(int edge) {
        return isWritten(edge) ? Math.max(~holders.getInt(order[edge]), XmlTree.NONE) : XmlTree.NONE;
    }

    public int start(int edge) {
        return starts.getInt(order[edge]);
    }

    public int end(int edge) {
        return ends.getInt(order[edge]);
    }
}
