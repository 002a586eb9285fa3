package dev.uncal.matching;

import java.util.List;

/** A model of the type Node, with relations Node.e, that a test writes as text. */
final class Sketch {
    final ModelSpace space = new ModelSpace();
    final Element node = space.addEntity(space.root(), "Node");
    final Element edge = space.addRelation("e", node, node);

    /** Such as {@code "a>b b>c d"}. */
    Sketch(String text) {
        for (String word : text.split(" ", -1)) {
            String[] ends = word.split(">", -1);
            Element source = get(ends[0]);
            if (ends.length > 1) {
                space.addRelation(source, edge, get(ends[1]));
            }
        }
    }

    /** The element of this name, or else a new node. */
    Element get(String name) {
        return space.find(name).getOrElse(() -> space.addEntity(space.root(), name, node));
    }

    /** Each as its names, run together. */
    List<String> matches(Pattern pattern) {
        return space.matcher()
                .matches(pattern)
                .map(match -> match.toString().replace("\t", ""))
                .sorted()
                .toList();
    }
}
