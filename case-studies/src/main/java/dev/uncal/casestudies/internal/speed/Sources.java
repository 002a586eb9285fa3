package dev.uncal.casestudies.internal.speed;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import java.io.IOException;
import java.util.Random;

/** The sources of the jobs, each of about the given number of edges, and the same on every run. */
final class Sources {
    private final GraphBuilder builder = new GraphBuilder();
    private final int root = builder.addNode();

    private Sources() {
        builder.setInput(Marker.DEFAULT, root);
    }

    /** A random tree with as many cross and back edges again. */
    static Graph tangle(int edges) {
        GraphBuilder builder = new Sources().builder;
        Random random = new Random(1);
        int nodes = Math.max(2, edges / 2);
        builder.addNodes(nodes - 1);
        for (int node = 1; node < nodes; node++) {
            builder.addEdge(random.nextInt(node), letter("aabbbbeeec", random.nextInt(10)), node);
            builder.addEdge(node, letter("abe", random.nextInt(3)), random.nextInt(nodes));
        }
        return builder.build();
    }

    static Graph chain(int edges) {
        GraphBuilder builder = new Sources().builder;
        for (int node = 0; node < edges; node++) {
            builder.addEdge(node, letter("abc", node % 3), builder.addNode());
        }
        return builder.build();
    }

    /** Customers with two orders each, which point back at them. */
    static Graph shop(int edges) {
        Sources shop = new Sources();
        for (int i = 0; i < edges / 17; i++) {
            int customer = shop.child(shop.root, "customer");
            shop.value(customer, "name", Label.text("n" + i));
            int address = shop.child(customer, "address");
            shop.value(address, "kind", Label.text(i % 4 == 0 ? "billing" : "shipping"));
            shop.value(address, "city", Label.text("c" + i % 50));
            for (int k = 0; k < 2; k++) {
                int order = shop.child(customer, "order");
                shop.value(order, "no", Label.of(2L * i + k));
                shop.builder.addEdge(order, Label.symbol("owner"), customer);
            }
        }
        return shop.builder.build();
    }

    /** Customers, and orders that name them by key. */
    static Graph tables(int edges) {
        Sources tables = new Sources();
        int count = edges / 10;
        for (int i = 0; i < count; i++) {
            int customer = tables.child(tables.root, "customer");
            tables.value(customer, "key", Label.of(i));
            tables.value(customer, "name", Label.text("n" + i));
            int order = tables.child(tables.root, "order");
            tables.value(order, "buyer", Label.of(7L * i % count));
            tables.value(order, "no", Label.of(i));
        }
        return tables.builder.build();
    }

    static void writeUsers(int edges, Appendable out) throws IOException {
        out.append("{\n  \"users\": [");
        for (int i = 0; i < edges / 10; i++) {
            out.append((i == 0 ? "" : ",") + "\n    {\n      \"name\": \"n" + i + "\",\n      \"age\": " + i % 90
                    + ",\n      \"address\": {\n        \"city\": \"c" + i % 50 + "\",\n        \"zip\": " + i
                    + "\n      }\n    }");
        }
        out.append("\n  ]\n}\n");
    }

    private int child(int node, String key) {
        int child = builder.addNode();
        builder.addEdge(node, Label.symbol(key), child);
        return child;
    }

    private void value(int node, String key, Label value) {
        builder.addEdge(child(node, key), value, builder.addNode());
    }

    private static Label letter(String letters, int index) {
        return Label.symbol(letters.substring(index, index + 1));
    }
}
