package dev.uncal.lang.testing;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.label.LabelFault;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.testing.PlainNode.Edge;
import dev.uncal.lang.testing.PlainNode.Traced;
import io.vavr.Tuple;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.SortedMap;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.collection.Vector;
import java.util.IdentityHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The bulk semantics of UnCAL, as the oracle for the fast evaluator: Buneman, Fernandez and Suciu, "UnQL: a query
 * language and algebra for semistructured data based on structural recursion" (2000). Every expression builds a fresh
 * graph and every use of a variable copies one, so it is for small inputs only, and {@code $db U $db} shows edges twice.
 *
 * <p>The tree must be typed, so that a rec's markers are its body's inputs. A failed computation throws an {@link
 * UncalException} only if the result needs it.
 */
public final class Textbook {
    private final Function<String, Graph> documents;
    private final Limits limits;
    private long size;

    private record Scope(
            Map<Name, SortedMap<Marker, PlainNode>> graphs, Map<Name, Traced> labels, List<Integer> witnesses) {
        Scope with(Name name, SortedMap<Marker, PlainNode> graph) {
            return new Scope(graphs.put(name, graph), labels, witnesses);
        }

        Scope with(Name name, Traced label) {
            return new Scope(graphs, labels.put(name, label), witnesses);
        }

        Scope inside(Edge bound) {
            return new Scope(
                    graphs, labels, witnesses.appendAll(bound.witnesses()).distinct());
        }
    }

    private Textbook(Function<String, Graph> documents, Limits limits) {
        this.documents = documents;
        this.limits = limits;
    }

    /** The result, without ε edges, with order and duplicates kept. */
    public static Graph evaluate(Expr program, Graph source) {
        return trace(program, source).graph();
    }

    public static Trace trace(Expr program, Graph source) {
        return trace(program, source, HashMap.empty(), Limits.DEFAULT);
    }

    /** With graphs for {@code doc}, whose labels count as constants, and a limit on all that is built on the way. */
    public static Trace trace(Expr program, Graph source, Map<String, Graph> documents, Limits limits) {
        Textbook textbook = new Textbook(file -> documents.get(file).get(), limits);
        Scope scope = new Scope(HashMap.of(Name.DB, textbook.load(source, true)), HashMap.empty(), List.empty());
        return PlainNode.flatten(textbook.graph(program, scope));
    }

    private SortedMap<Marker, PlainNode> graph(Expr expr, Scope scope) {
        if (expr instanceof Expr.Leaf) {
            return rooted(node());
        } else if (expr instanceof Expr.Nothing) {
            return TreeMap.empty();
        } else if (expr instanceof Expr.Output output) {
            PlainNode node = node();
            node.outputs = TreeSet.of(output.marker());
            return rooted(node);
        } else if (expr instanceof Expr.Edge edge) {
            PlainNode node = node();
            node.edges.add(new Edge(label(edge.label(), scope), root(graph(edge.target(), scope)), scope.witnesses()));
            return rooted(node);
        } else if (expr instanceof Expr.Input input) {
            return TreeMap.ofEntries(graph(input.body(), scope).toList().map(root -> root.map1(input.marker()::times)));
        } else if (expr instanceof Expr.Union union) {
            List<SortedMap<Marker, PlainNode>> operands = union.operands().map(operand -> graph(operand, scope));
            SortedMap<Marker, PlainNode> roots = nodes(operands.head().keySet());
            operands.forEach(operand ->
                    operand.forEach((marker, root) -> roots.get(marker).get().join(root)));
            return roots;
        } else if (expr instanceof Expr.Disjoint disjoint) {
            return TreeMap.ofEntries(disjoint.operands().flatMap(operand -> graph(operand, scope)));
        } else if (expr instanceof Expr.Append append) {
            return plug(graph(append.upper(), scope), graph(append.lower(), scope), false);
        } else if (expr instanceof Expr.Cycle cycle) {
            SortedMap<Marker, PlainNode> body = graph(cycle.body(), scope);
            return plug(body, body, true);
        } else if (expr instanceof Expr.If choice) {
            return orUndecided(
                    expr, () -> graph(holds(choice.condition(), scope) ? choice.then() : choice.otherwise(), scope));
        } else if (expr instanceof Expr.Let let) {
            return graph(let.body(), scope.with(let.name(), graph(let.value(), scope)));
        } else if (expr instanceof Expr.LabelLet let) {
            return graph(let.body(), scope.with(let.name(), label(let.value(), scope)));
        } else if (expr instanceof Expr.Rec rec) {
            return recursion(rec, scope);
        } else if (expr instanceof Expr.Var variable) {
            return copy(scope.graphs().get(variable.name()).get());
        } else if (expr instanceof Expr.Doc doc) {
            return load(documents.apply(doc.file()), false);
        }
        return orUndecided(expr, () -> primitive((Expr.Primitive) expr, scope));
    }

    private SortedMap<Marker, PlainNode> recursion(Expr.Rec rec, Scope scope) {
        SortedMap<Marker, PlainNode> argument = graph(rec.argument(), scope);
        SortedSet<Marker> markers = inputs(rec.body());
        List<PlainNode> nodes = PlainNode.reachable(argument);
        IdentityHashMap<PlainNode, SortedMap<Marker, PlainNode>> hubs = new IdentityHashMap<>();
        nodes.forEach(node -> hubs.put(node, nodes(markers)));
        for (PlainNode node : nodes) {
            hubs.get(node).forEach((z, hub) -> {
                hub.outputs = node.outputs.map(y -> y.times(z));
                hub.fault = node.fault;
            });
            for (Edge edge : node.edges) {
                SortedMap<Marker, PlainNode> below = hubs.get(edge.target());
                Scope bound =
                        scope.inside(edge).with(rec.label(), edge.label()).with(rec.graph(), rooted(edge.target()));
                SortedMap<Marker, PlainNode> piece =
                        edge.label().epsilon() ? below : plug(graph(rec.body(), bound), below, false);
                hubs.get(node).forEach((z, hub) -> hub.join(piece.get(z).get()));
            }
        }
        return TreeMap.ofEntries(argument.toList()
                .flatMap(root -> hubs.get(root._2()).toList().map(hub -> hub.map1(root._1()::times))));
    }

    /** Joins the outputs of one graph to the inputs of another. */
    private static SortedMap<Marker, PlainNode> plug(
            SortedMap<Marker, PlainNode> upper, SortedMap<Marker, PlainNode> lower, boolean keepUnmatched) {
        for (PlainNode node : PlainNode.reachable(upper)) {
            node.outputs.forEach(marker -> lower.get(marker).forEach(node::join));
            node.outputs = node.outputs.filter(marker -> keepUnmatched && !lower.containsKey(marker));
        }
        return upper;
    }

    private SortedMap<Marker, PlainNode> primitive(Expr.Primitive primitive, Scope scope) {
        PlainNode result = node();
        primitive
                .function()
                .match(new TextbookPrimitives(
                        root(graph(primitive.body(), scope)), (a, b) -> bisimilar(rooted(a), rooted(b))))
                .forEach(result.edges::add);
        return rooted(result);
    }

    private boolean holds(Condition condition, Scope scope) {
        if (condition instanceof Condition.Constant constant) {
            return constant.value();
        } else if (condition instanceof Condition.Not not) {
            return !holds(not.operand(), scope);
        } else if (condition instanceof Condition.And and) {
            return holds(and.left(), scope) && holds(and.right(), scope);
        } else if (condition instanceof Condition.Or or) {
            return holds(or.left(), scope) || holds(or.right(), scope);
        } else if (condition instanceof Condition.Compare test) {
            return located(
                    test.span(), () -> test.relation().holds(value(test.left(), scope), value(test.right(), scope)));
        } else if (condition instanceof Condition.HasKind kind) {
            return kind.test().holds(value(kind.operand(), scope));
        } else if (condition instanceof Condition.IsEmpty empty) {
            return !graph(empty.graph(), scope).values().exists(PlainNode::hasEdge);
        }
        Condition.Bisimilar test = (Condition.Bisimilar) condition;
        return bisimilar(graph(test.left(), scope), graph(test.right(), scope));
    }

    private static boolean bisimilar(SortedMap<Marker, PlainNode> left, SortedMap<Marker, PlainNode> right) {
        return Bisimulation.equivalent(
                PlainNode.flatten(left).graph(), PlainNode.flatten(right).graph());
    }

    private static Label value(LabelExpr expr, Scope scope) {
        return label(expr, scope).value().get();
    }

    private static Traced label(LabelExpr expr, Scope scope) {
        if (expr instanceof LabelExpr.Constant constant) {
            return Traced.constant(constant.value());
        } else if (expr instanceof LabelExpr.Var variable) {
            return scope.labels().get(variable.name()).get();
        }
        LabelExpr.Call call = (LabelExpr.Call) expr;
        List<Traced> operands = call.operands().map(operand -> label(operand, scope));
        Supplier<Label> value = () -> call.function()
                .apply(operands.map(operand -> operand.value().get()).toJavaArray(Label[]::new));
        List<Integer> sources = operands.flatMap(Traced::sources).distinct();
        return new Traced(() -> located(expr.span(), value), false, false, sources);
    }

    private static <T> T located(Span place, Supplier<T> computation) {
        try {
            return computation.get();
        } catch (LabelFault fault) {
            throw UncalException.badInput(fault.at(place));
        }
    }

    /** The graph, or roots that hold the fault which kept it from being built. */
    private SortedMap<Marker, PlainNode> orUndecided(Expr expr, Supplier<SortedMap<Marker, PlainNode>> graph) {
        try {
            return graph.get();
        } catch (UncalException fault) {
            if (fault.kind() == UncalException.Kind.LIMIT) {
                throw fault;
            }
            SortedMap<Marker, PlainNode> roots = nodes(inputs(expr));
            roots.values().forEach(root -> root.fault = fault);
            return roots;
        }
    }

    /** The input markers, worked out apart from the inference that this evaluator is to check. */
    private static SortedSet<Marker> inputs(Expr expr) {
        if (expr instanceof Expr.Nothing) {
            return TreeSet.empty();
        } else if (expr instanceof Expr.Input input) {
            return inputs(input.body()).map(input.marker()::times);
        } else if (expr instanceof Expr.Union union) {
            return inputs(union.operands().head());
        } else if (expr instanceof Expr.Disjoint disjoint) {
            return TreeSet.ofAll(disjoint.operands().flatMap(Textbook::inputs));
        } else if (expr instanceof Expr.Append append) {
            return inputs(append.upper());
        } else if (expr instanceof Expr.Cycle cycle) {
            return inputs(cycle.body());
        } else if (expr instanceof Expr.If choice) {
            return inputs(choice.then());
        } else if (expr instanceof Expr.Let let) {
            return inputs(let.body());
        } else if (expr instanceof Expr.LabelLet let) {
            return inputs(let.body());
        } else if (expr instanceof Expr.Rec rec) {
            return inputs(rec.argument()).flatMap(x -> inputs(rec.body()).map(x::times));
        }
        return expr instanceof Expr.Var variable ? variable.type().inputs() : TreeSet.of(Marker.DEFAULT);
    }

    private SortedMap<Marker, PlainNode> load(Graph graph, boolean traced) {
        Vector<PlainNode> nodes = Vector.fill(graph.nodeCount(), this::node);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            Label label = graph.label(edge);
            List<Integer> itself = traced ? List.of(edge) : List.empty();
            Traced copied = new Traced(() -> label, label == Label.EPSILON, traced, itself);
            nodes.get(graph.source(edge)).edges.add(new Edge(copied, nodes.get(graph.target(edge)), itself));
        }
        return rooted(nodes.get(graph.root().get()));
    }

    private SortedMap<Marker, PlainNode> copy(SortedMap<Marker, PlainNode> graph) {
        IdentityHashMap<PlainNode, PlainNode> copies = new IdentityHashMap<>();
        PlainNode.reachable(graph).forEach(node -> copies.put(node, node()));
        copies.forEach((node, copy) -> {
            copy.outputs = node.outputs;
            copy.fault = node.fault;
            node.edges.forEach(
                    edge -> copy.edges.add(new Edge(edge.label(), copies.get(edge.target()), edge.witnesses())));
        });
        return graph.mapValues(copies::get);
    }

    private PlainNode node() {
        limits.checkEdges(++size);
        return new PlainNode();
    }

    private SortedMap<Marker, PlainNode> nodes(SortedSet<Marker> markers) {
        return TreeMap.ofEntries(markers.toList().map(marker -> Tuple.of(marker, node())));
    }

    private static SortedMap<Marker, PlainNode> rooted(PlainNode root) {
        return TreeMap.of(Marker.DEFAULT, root);
    }

    private static PlainNode root(SortedMap<Marker, PlainNode> graph) {
        return graph.get(Marker.DEFAULT).get();
    }
}
