package dev.uncal.casestudies.internal.speed;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * Four jobs as a Java programmer would write them on {@link Graph}: loops over its rows, comparing numbers of labels.
 * They build the same view, but keep no provenance.
 */
public final class PlainJava {
    /** The jobs that it does. */
    public static final List<Job> JOBS = List.of(Job.RELABEL, Job.ORDERS, Job.SEARCH, Job.JOIN);

    private final Graph source;
    private final int root;
    private final GraphBuilder view;
    private final int[] copies;

    private PlainJava(Graph source) {
        this.source = source;
        root = source.root().get();
        view = new GraphBuilder(source);
        view.setInput(Marker.DEFAULT, view.addNode());
        copies = new int[source.nodeCount()];
        Arrays.fill(copies, -1);
    }

    public static Graph run(Job job, Graph source) {
        PlainJava plain = new PlainJava(source);
        switch (job) {
            case RELABEL -> plain.relabel();
            case ORDERS -> plain.orders();
            case SEARCH -> plain.search();
            case JOIN -> plain.join();
            default -> throw new IllegalArgumentException(job + " has no plain version");
        }
        return plain.view.build();
    }

    private void relabel() {
        int a = id("a");
        int c = id("c");
        int d = id("d");
        IntArrayList originals = IntArrayList.of(root);
        IntArrayList work = new IntArrayList();
        int[] lastSeenFrom = copies.clone();
        copies[root] = 0;
        for (int copy = 0; copy < originals.size(); copy++) {
            work.push(originals.getInt(copy));
            lastSeenFrom[work.topInt()] = copy;
            while (!work.isEmpty()) {
                int node = work.popInt();
                for (int edge = source.firstEdge(node); edge < source.endEdge(node); edge++) {
                    int label = source.labelId(edge);
                    int target = source.target(edge);
                    if (label != c) {
                        if (copies[target] < 0) {
                            copies[target] = view.addNode();
                            originals.add(target);
                        }
                        view.addEdge(copy, label == a ? d : label, copies[target]);
                    } else if (lastSeenFrom[target] != copy) {
                        lastSeenFrom[target] = copy;
                        work.push(target);
                    }
                }
            }
        }
    }

    private void orders() {
        int order = id("order");
        int no = id("no");
        int owner = id("owner");
        int name = id("name");
        int address = id("address");
        int kind = id("kind");
        int ship = id("ship");
        int shipping = view.intern(Label.text("shipping"));
        each(
                root,
                id("customer"),
                customer -> each(
                        customer,
                        order,
                        placed -> each(
                                placed,
                                no,
                                number -> each(
                                        placed,
                                        owner,
                                        buyer -> each(
                                                buyer,
                                                name,
                                                called -> each(
                                                        buyer,
                                                        address,
                                                        place -> each(
                                                                place,
                                                                kind,
                                                                use -> each(use, shipping, unused -> {
                                                                    int row = row(order);
                                                                    view.addEdge(row, no, copy(number));
                                                                    view.addEdge(row, name, copy(called));
                                                                    view.addEdge(row, ship, copy(place));
                                                                }))))))));
    }

    private void search() {
        int name = id("name");
        int hit = id("hit");
        boolean[] seen = new boolean[source.nodeCount()];
        IntArrayList work = IntArrayList.of(root);
        seen[root] = true;
        while (!work.isEmpty()) {
            int node = work.popInt();
            for (int edge = source.firstEdge(node); edge < source.endEdge(node); edge++) {
                int target = source.target(edge);
                if (source.labelId(edge) == name) {
                    view.addEdge(0, hit, copy(target));
                }
                if (!seen[target]) {
                    seen[target] = true;
                    work.push(target);
                }
            }
        }
    }

    private void join() {
        int buyer = id("buyer");
        int key = id("key");
        int name = id("name");
        int no = id("no");
        int line = id("line");
        Map<Label, IntList> byBuyer = new HashMap<>();
        each(
                root,
                id("order"),
                order -> each(
                        order,
                        buyer,
                        field -> byBuyer.computeIfAbsent(valueOf(field), unseen -> new IntArrayList(1))
                                .add(order)));
        each(
                root,
                id("customer"),
                customer -> each(
                        customer,
                        key,
                        field -> each(
                                customer,
                                name,
                                called -> byBuyer.getOrDefault(valueOf(field), IntList.of())
                                        .forEach(order -> each(order, no, number -> {
                                            int row = row(line);
                                            view.addEdge(row, name, copy(called));
                                            view.addEdge(row, no, copy(number));
                                        })))));
    }

    private Label valueOf(int field) {
        return source.label(source.firstEdge(field));
    }

    private int id(String symbol) {
        return view.intern(Label.symbol(symbol));
    }

    private void each(int node, int label, IntConsumer action) {
        for (int edge = source.firstEdge(node); edge < source.endEdge(node); edge++) {
            if (source.labelId(edge) == label) {
                action.accept(source.target(edge));
            }
        }
    }

    private int row(int label) {
        int row = view.addNode();
        view.addEdge(0, label, row);
        return row;
    }

    /** Only shallow parts are copied, so the call stack will do. */
    private int copy(int node) {
        if (copies[node] < 0) {
            copies[node] = view.addNode();
            for (int edge = source.firstEdge(node); edge < source.endEdge(node); edge++) {
                view.addEdge(copies[node], source.labelId(edge), copy(source.target(edge)));
            }
        }
        return copies[node];
    }
}
