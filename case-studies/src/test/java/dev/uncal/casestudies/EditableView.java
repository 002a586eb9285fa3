package dev.uncal.casestudies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A DOT view as a user edits it: line by line, with the node names kept. */
final class EditableView {
    private static final Pattern EDGE = Pattern.compile(" *\"(.*?)\" -> \"(.*?)\" \\[label=\"(.*)\"];?");
    private static final Pattern ROOT = Pattern.compile("\"(.*?)\" \\[label=\"\\{&[,}]");

    record Edge(String from, String label, String to) {}

    private final List<String> otherLines = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final String root;
    private int newNodes;

    EditableView(String dot) {
        root = ROOT.matcher(dot).results().findFirst().orElseThrow().group(1);
        for (String line : dot.substring(0, dot.lastIndexOf('}')).lines().toList()) {
            Matcher edge = EDGE.matcher(line);
            if (edge.matches()) {
                edges.add(new Edge(edge.group(1), edge.group(3).replaceAll("\\\\([\"\\\\])", "$1"), edge.group(2)));
            } else {
                otherLines.add(line);
            }
        }
    }

    /** Makes an edit {@code [action, path, argument]} at the first edge that the path leads to. */
    void apply(List<?> edit) {
        List<Edge> found = List.of(new Edge("", "", root));
        for (Object step : (List<?>) edit.get(1)) {
            found = follow(found, List.of(((String) step).split(">")));
        }
        assertThat(found).as("the view's edges at %s", edit.get(1)).isNotEmpty();
        Edge edge = found.get(0);
        switch ((String) edit.get(0)) {
            case "insert" -> graft(edge.to(), (Map<?, ?>) edit.get(2));
            case "delete" -> edges.remove(edge);
            case "rename" -> {
                // The order of statements means nothing, so moving the line must not matter.
                edges.remove(edge);
                edges.add(new Edge(edge.from(), (String) edit.get(2), edge.to()));
            }
            default -> throw new IllegalArgumentException("no such edit: " + edit);
        }
    }

    /** The next edges with the first label, below which the other labels form a path. */
    private List<Edge> follow(List<Edge> arrived, List<String> labels) {
        return arrived.stream()
                .flatMap(last -> edges.stream().filter(edge -> edge.from().equals(last.to())))
                .filter(edge -> edge.label().equals(labels.get(0)))
                .filter(edge -> labels.size() == 1
                        || !follow(List.of(edge), labels.subList(1, labels.size()))
                                .isEmpty())
                .toList();
    }

    private void graft(String node, Map<?, ?> tree) {
        tree.forEach((label, below) -> {
            String child = "new" + newNodes++;
            edges.add(new Edge(node, (String) label, child));
            graft(child, (Map<?, ?>) below);
        });
    }

    String toDot() {
        StringBuilder dot = new StringBuilder(String.join("\n", otherLines)).append('\n');
        for (Edge edge : edges) {
            String label = edge.label().replace("\\", "\\\\").replace("\"", "\\\"");
            dot.append("  \"%s\" -> \"%s\" [label=\"%s\"]\n".formatted(edge.from(), edge.to(), label));
        }
        return dot.append("}\n").toString();
    }
}
