package dev.uncal.formats.internal.settings;

import dev.uncal.formats.internal.graph.EdgeFinder;
import dev.uncal.formats.internal.settings.syntax.SettingLine;
import dev.uncal.formats.internal.tree.edit.ParsedTree;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The graph of a file of settings. Of n that count, the i-th has the key edge i, the node 1 + i and the value edge n + i. */
final class SettingsTree implements ParsedTree {
    final SourceText source;
    /** Also those whose key comes again. */
    final List<SettingLine> written;

    final List<SettingLine> counted;
    final Map<String, SettingLine> lastByKey = new HashMap<>();

    private final Graph graph;
    private final EdgeFinder members;

    SettingsTree(SourceText source, List<SettingLine> written, Function<SettingLine, Label> valueOf) {
        this.source = source;
        this.written = written;
        written.forEach(setting -> lastByKey.put(setting.key(), setting));
        this.counted = written.stream().filter(this::counts).toList();
        int count = counted.size();
        GraphBuilder builder = new GraphBuilder();
        builder.addNodes(1 + 2 * count);
        builder.setInput(Marker.DEFAULT, ROOT);
        for (int index = 0; index < count; index++) {
            builder.addEdge(ROOT, Label.symbol(counted.get(index).key()), 1 + index);
        }
        for (int index = 0; index < count; index++) {
            builder.addEdge(1 + index, valueOf.apply(counted.get(index)), 1 + count + index);
        }
        this.graph = builder.build();
        this.members = new EdgeFinder(graph);
    }

    SettingLine lastLike(SettingLine setting) {
        return lastByKey.getOrDefault(setting.key(), setting);
    }

    boolean counts(SettingLine setting) {
        return lastLike(setting).start() == setting.start();
    }

    boolean isKey(int edge) {
        return edge < counted.size();
    }

    SettingLine settingOf(int edge) {
        return counted.get(edge % counted.size());
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public EdgeFinder members() {
        return members;
    }

    @Override
    public boolean isArray(int node) {
        return false;
    }

    @Override
    public int edgeInto(int node) {
        return node == ROOT ? NONE : node - 1;
    }

    @Override
    public Span placeOf(int edge) {
        return isKey(edge) ? settingOf(edge).keyPlace() : settingOf(edge).valuePlace();
    }

    @Override
    public Span placeOfNode(int node) {
        return node == ROOT ? new Span(source, 0, 0) : settingOf(node - 1).valuePlace();
    }
}
