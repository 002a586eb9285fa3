package dev.uncal.formats.internal.xml.plain;

import dev.uncal.formats.internal.xml.XmlText;
import dev.uncal.formats.internal.xml.XmlTree;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.format.layout.IndentShift;

/** Writes the attributes of an edited element. A new one is set off and quoted like its neighbour. */
record StartTags(XmlGraph file, Delta delta, XmlSpeller speller, XmlStyle style) {
    /** @param model the old element whose attributes new ones imitate, which may be this one; or {@link XmlTree#NONE} */
    String attributes(int node, int model, IndentShift shift) {
        XmlTree xml = file.xml();
        int first = model == XmlTree.NONE ? 0 : xml.firstAttribute(model);
        int count = model == XmlTree.NONE ? 0 : xml.endAttribute(model) - first;
        StringBuilder out = new StringBuilder();
        int position = 0;
        for (int edge : XmlKeys.attributesOf(delta, node)) {
            boolean isOld = !delta.isNewEdge(edge) && file.partOf(edge) == XmlGraph.Part.ATTRIBUTE;
            int like = isOld ? first + edge - file.graph().firstEdge(node) : first + Math.min(position, count - 1);
            String space = count == 0
                    ? " "
                    : spaceBefore(position == 0 ? first : Math.max(like, first + Math.min(1, count - 1)));
            out.append(shift.apply(space)).append(XmlKeys.nameOf(delta.label(edge)));
            out.append(isOld ? xml.text().substring(file.placeOf(edge).end(), xml.valueStart(like) - 1) : "=");
            int old = isOld ? file.graph().firstEdge(delta.target(edge)) : Delta.NONE;
            out.append(
                    speller.attribute(XmlKeys.valueOf(delta, edge), old, count == 0 ? style.quote() : xml.quote(like)));
            position++;
        }
        return out.toString();
    }

    private String spaceBefore(int attribute) {
        int start = file.xml().attributeStart(attribute);
        return file.xml().text().substring(XmlText.skipSpaceBack(file.xml().text(), start), start);
    }
}
