package dev.uncal.casestudies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.api.Document;
import dev.uncal.api.Documents;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Runs one acceptance case through the command line, in a folder of its own. There is a method for each kind. */
final class AcceptanceRunner {
    private static final String VIEW = "view.dot";
    private static final String JSON_VIEW = "view.json";
    private static final String RESULT = "result.dot";

    private final AcceptanceCase test;
    private final Path folder;
    private final List<String> options;

    AcceptanceRunner(AcceptanceCase test, Path folder, List<String> options) {
        this.test = test;
        this.folder = folder;
        this.options = options;
    }

    void run() throws IOException {
        if (test.text("kind").equals("command")) {
            command();
            return;
        }
        if (test.text("kind").equals("steps")) {
            new AcceptanceSteps(folder, options).run(test);
            return;
        }
        Files.writeString(folder.resolve(test.programFile()), test.text("program"));
        Files.writeString(folder.resolve(test.sourceFile()), test.text("source"));
        switch (test.text("kind")) {
            case "get" -> get();
            case "reject" -> reject();
            case "put" -> put();
            case "document" -> document();
            default -> throw new IllegalArgumentException("no such kind of case: " + test.text("kind"));
        }
    }

    private void command() throws IOException {
        for (Map.Entry<?, ?> file : ((Map<?, ?>) test.fields().get("files")).entrySet()) {
            Files.writeString(folder.resolve((String) file.getKey()), (String) file.getValue());
        }
        Run run = Run.uncal(folder, "", test.texts("arguments"));
        assertThat(run.exit()).as(run.err()).isEqualTo(test.number("exit"));
        assertThat(run.out().lines()).containsExactlyInAnyOrderElementsOf(test.texts("lines"));
        if (run.exit() != 0) {
            assertThat(run.err()).isNotBlank();
        }
    }

    private void get() {
        uncal(0, "get", List.of("-o", VIEW));
        Graph view = Documents.read(folder.resolve(VIEW)).graph();
        assertThat(IntStream.range(0, view.edgeCount()).mapToObj(view::label)).doesNotContain(Label.EPSILON);
        assertThat(Bisimulation.difference(view, dot(test.text("expected")).graph()))
                .isEmpty();
        assertThat(Bisimulation.difference(view, viewOfPrintedProgram())).isEmpty();
    }

    private Graph viewOfPrintedProgram() {
        List<String> arguments = new ArrayList<>(List.of("optimize", test.programFile(), "--explain"));
        arguments.addAll(options);
        String printed = Run.uncal(folder, "", arguments).out();
        Run run = Run.uncal(folder, printed, List.of("get", "-", test.sourceFile(), "--to", "dot"));
        assertThat(run.exit()).as("%s%s", printed, run.err()).isZero();
        return dot(run.out()).graph();
    }

    private void reject() {
        assertThat(uncal(2, "get", List.of("-o", VIEW)).err()).contains(test.text("mentions"));
        assertThat(folder.resolve(VIEW)).doesNotExist();
    }

    private void put() throws IOException {
        uncal(0, "get", List.of("-o", VIEW));
        EditableView view = new EditableView(Files.readString(folder.resolve(VIEW)));
        test.list("edits").forEach(edit -> view.apply((List<?>) edit));
        Files.writeString(folder.resolve(VIEW), view.toDot());
        List<String> arguments = new ArrayList<>(List.of(VIEW, "-o", RESULT));
        arguments.addAll(test.texts("flags"));
        boolean refused = test.list("expected").isEmpty();
        Run run = uncal(refused ? 1 : 0, "put", arguments);
        assertThat(Files.readString(folder.resolve(test.sourceFile()))).isEqualTo(test.text("source"));
        if (refused) {
            assertThat(run.err()).isNotBlank();
            assertThat(folder.resolve(RESULT)).doesNotExist();
            return;
        }
        Document result = Documents.read(folder.resolve(RESULT));
        assertThat(test.texts("expected"))
                .as(result.text())
                .anyMatch(one -> Bisimulation.equivalent(result.graph(), dot(one).graph()));
        assertThat(touched(dot(test.text("source")), result)).hasSizeLessThanOrEqualTo(test.number("touches"));
    }

    private void document() throws IOException {
        uncal(0, "get", List.of("-o", JSON_VIEW));
        Object view =
                JsonValues.readAll(Files.readString(folder.resolve(JSON_VIEW))).get(0);
        assertThat(view).isEqualTo(test.fields().get("view"));
        for (Object edit : test.list("edits")) {
            JsonValues.apply(view, (List<?>) edit);
            Files.writeString(folder.resolve(JSON_VIEW), JsonValues.write(view));
        }

        List<String> arguments = new ArrayList<>(List.of(JSON_VIEW, "--in-place"));
        arguments.addAll(test.texts("flags"));
        boolean refused = test.text("expected") == null;
        uncal(refused ? 1 : 0, "put", arguments);
        assertThat(Files.readString(folder.resolve(test.sourceFile())))
                .isEqualTo(test.text(refused ? "source" : "expected"));
    }

    private Run uncal(int exit, String command, List<String> more) {
        List<String> arguments = new ArrayList<>(List.of(command, test.programFile(), test.sourceFile()));
        arguments.addAll(more);
        arguments.addAll(options);
        Run run = Run.uncal(folder, "", arguments);
        assertThat(run.exit()).as("%s: %s", test.text("name"), run.err()).isEqualTo(exit);
        return run;
    }

    private static Document dot(String text) {
        return Documents.read("expected.dot", text.getBytes(StandardCharsets.UTF_8));
    }

    private record NamedEdge(String from, Label label, String to) {}

    /** The source's edges that are gone from nodes that are still reachable. */
    private static Set<NamedEdge> touched(Document source, Document result) {
        Set<String> alive = new HashSet<>();
        reachable(result.graph()).forEach(node -> alive.add(result.nodeName(node)));
        Set<NamedEdge> lost = edges(source);
        lost.removeAll(edges(result));
        lost.removeIf(edge -> !alive.contains(edge.from()));
        return lost;
    }

    private static Set<NamedEdge> edges(Document document) {
        Graph graph = document.graph();
        Set<NamedEdge> edges = new HashSet<>();
        for (int node : reachable(graph)) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                edges.add(new NamedEdge(
                        document.nodeName(node), graph.label(edge), document.nodeName(graph.target(edge))));
            }
        }
        return edges;
    }

    private static Set<Integer> reachable(Graph graph) {
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(graph.inputs().values().asJava());
        while (!open.isEmpty()) {
            int node = open.pop();
            if (seen.add(node)) {
                IntStream.range(graph.firstEdge(node), graph.endEdge(node))
                        .map(graph::target)
                        .forEach(open::push);
            }
        }
        return seen;
    }
}
