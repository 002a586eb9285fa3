package dev.uncal.formats.internal.xml.plain;

import dev.uncal.formats.internal.xml.XmlTree;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import io.vavr.collection.Seq;
import java.util.function.Consumer;

/** What becomes of an element's text when its company comes or goes, or an element between two texts goes. */
final class XmlConsequences {
    private final Delta delta;
    private final Consumer<Edit> further;

    private XmlConsequences(Delta delta, Consumer<Edit> further) {
        this.delta = delta;
        this.further = further;
    }

    static Seq<Edit> of(XmlGraph file, Delta edits) {
        return edits.derive((delta, further) -> {
            XmlConsequences consequences = new XmlConsequences(delta, further);
            for (int touched : edits.touched()) {
                boolean isText = touched != XmlGraph.ROOT
                        && edits.isOld(touched)
                        && file.partOf(file.entryOf(touched)) == XmlGraph.Part.TEXT_KEY;
                int node = isText ? file.graph().source(file.entryOf(touched)) : touched;
                if (file.elementAt(node) != XmlTree.NONE) {
                    consequences.joinTexts(node);
                    consequences.placeText(node);
                }
            }
        });
    }

    private void joinTexts(int node) {
        int earlier = Delta.NONE;
        for (int edge : XmlKeys.contentOf(delta, node)) {
            int value = oldString(edge);
            if (value != Delta.NONE && earlier != Delta.NONE) {
                further.accept(new Edit.Rename(
                        earlier,
                        Label.text(Labels.spelling(delta.label(earlier)) + Labels.spelling(delta.label(value)))));
                further.accept(new Edit.Delete(edge));
            } else {
                earlier = value;
            }
        }
    }

    private void placeText(int node) {
        for (int edge : XmlKeys.contentOf(delta, node)) {
            int value = oldString(edge);
            boolean isAlone = delta.degree(node) == 1;
            if (value != Delta.NONE
                    && value != edge
                    && !isAlone
                    && delta.isRenamed(value)
                    && delta.label(value).equals(Label.text(""))) {
                // Beside other parts, an empty text is no text.
                further.accept(new Edit.Delete(edge));
                continue;
            } else if (value == Delta.NONE || isAlone == (value == edge)) {
                continue;
            }
            Label string = delta.label(value);
            further.accept(new Edit.Delete(edge));
            if (isAlone) {
                further.accept(new Edit.Insert(node, string, delta.nodeCount(), edge));
            } else if (!Labels.spelling(string).isBlank()) {
                int holder = delta.nodeCount();
                further.accept(new Edit.Insert(node, XmlKeys.TEXT, holder, edge));
                further.accept(new Edit.Insert(holder, string, holder + 1, Edit.Insert.LAST));
            }
        }
    }

    /** The string of an edge that is a text, if the file has both already; else {@link Delta#NONE}. */
    private int oldString(int edge) {
        int value =
                XmlKeys.isText(delta.label(edge)) && !delta.isNewEdge(edge) ? XmlKeys.valueOf(delta, edge) : Delta.NONE;
        boolean isOld = value != Delta.NONE && !delta.isNewEdge(value) && delta.label(value) instanceof Label.Text;
        return isOld && delta.isEmpty(delta.target(value)) ? value : Delta.NONE;
    }
}
