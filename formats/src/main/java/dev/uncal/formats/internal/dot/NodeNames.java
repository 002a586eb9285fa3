package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.dot.syntax.DotText;
import dev.uncal.formats.internal.dot.syntax.Endpoint;
import dev.uncal.formats.internal.dot.syntax.IdQuoting;
import dev.uncal.formats.internal.dot.syntax.NameTable;
import dev.uncal.formats.internal.dot.syntax.Statement;
import dev.uncal.formats.internal.dot.syntax.StatementStyle;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;

/** The names of a file's nodes, and of new ones, which count on from the last name that ends in a number. */
final class NodeNames {
    private static final int MAX_DIGITS = 18;

    private final NameTable names;
    private final Int2ObjectMap<String> fresh = new Int2ObjectOpenHashMap<>();

    NodeNames(NameTable names, int[] newNodes) {
        this.names = names;
        if (newNodes.length > 0) {
            invent(newNodes);
        }
    }

    String spell(int node, StatementStyle style) {
        return DotText.spell(
                node < names.size() ? names.name(node) : fresh.get(node), style.names() != IdQuoting.QUOTED);
    }

    /** Spells a node at an edge's end: as it is written there, with its port, if that is the node. */
    String spellAt(String text, Statement.End end, int node, StatementStyle style) {
        if (end.endpoint() instanceof Endpoint.Subgraph || end.node() != node) {
            return spell(node, style);
        }
        Endpoint written = end.endpoint().written().get(end.index());
        return text.substring(written.start(), written.end());
    }

    private void invent(int[] newNodes) {
        String model = "n0";
        for (int node = names.size() - 1; node >= 0; node--) {
            if (digitsStart(names.name(node)) < names.name(node).length()) {
                model = names.name(node);
                break;
            }
        }
        String prefix = model.substring(0, digitsStart(model));
        int width = model.startsWith("0", prefix.length()) ? model.length() - prefix.length() : 1;
        long number = highest(prefix);
        for (int node : newNodes) {
            String name;
            do {
                String digits = Long.toString(++number);
                name = prefix + "0".repeat(Math.max(0, width - digits.length())) + digits;
            } while (names.find(name) >= 0);
            fresh.put(node, name);
        }
    }

    private long highest(String prefix) {
        long highest = 0;
        for (int node = 0; node < names.size(); node++) {
            String name = names.name(node);
            if (name.length() > prefix.length() && digitsStart(name) == prefix.length() && name.startsWith(prefix)) {
                highest = Math.max(highest, Long.parseLong(name.substring(prefix.length())));
            }
        }
        return highest;
    }

    private static int digitsStart(String name) {
        int at = name.length();
        while (at > 0 && name.length() - at < MAX_DIGITS && name.charAt(at - 1) >= '0' && name.charAt(at - 1) <= '9') {
            at--;
        }
        return at;
    }
}
