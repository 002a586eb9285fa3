package dev.uncal.casestudies.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A list of Kubernetes Deployments in YAML, in which the replicas of one are to be changed. */
final class Deployments {
    /** The change, for {@code yq}. */
    static final String ASSIGNMENT = "(.items[] | select(.metadata.name == \"service-7\") | .spec.replicas) = 9";

    /** The fewest that include the one to change. */
    static final int FEWEST = 8;

    private static final String QUERY = "speed/replicas.unql";
    private static final int CHANGED = FEWEST - 1;
    private static final int NEW_REPLICAS = 9;
    private static final String ITEM = """
              # Service %1$s, owned by team %2$s
              - apiVersion: apps/v1
                kind: Deployment
                metadata:
                  name: service-%1$s
                  namespace: team-%2$s
                  labels: {app: service-%1$s, tier: "backend"}
                spec:
                  replicas: %3$s # scaled by hand
                  template:
                    spec:
                      containers:
                        - name: main
                          image: registry.example.com/service-%1$s:1.%2$s.0
                          ports:
                            - containerPort: %4$s
                          env:
                            - name: LOG_LEVEL
                              value: 'info'
            """;

    final Path source;
    final Path updated;
    private final Path view;
    private final int count;

    /** Writes the source, gets its view and edits that. */
    Deployments(int count, Processes processes) throws IOException {
        this.count = Math.max(FEWEST, count);
        source = Files.writeString(processes.file("deployments.yaml"), text(false));
        updated = processes.file("updated.yaml");
        view = processes.file("replicas.yaml");
        processes.run(List.of(Processes.UNCAL, "get", QUERY, source.toString(), "-o", view.toString()));
        // The view shows the value's comment too, and dropping that would be a second edit.
        Files.writeString(view, Files.readString(view).replaceFirst("\\d+", String.valueOf(NEW_REPLICAS)));
    }

    List<String> put() {
        return List.of(Processes.UNCAL, "put", QUERY, source.toString(), view.toString(), "-o", updated.toString());
    }

    /** Whether the put changed the one value, and no other byte. */
    boolean putIsExact() throws IOException {
        return Files.readString(updated).equals(text(true));
    }

    /** One Deployment as a file of its own. */
    static String manifest(int item, int replicas) {
        return ITEM.formatted(item, item % 40, replicas, 8000 + item % 1000)
                .replace("  - apiVersion", "    apiVersion")
                .indent(-4);
    }

    private String text(boolean changed) {
        StringBuilder text =
                new StringBuilder("# The deployments of the cluster\napiVersion: v1\nkind: List\nitems:\n");
        for (int item = 0; item < count; item++) {
            int replicas = changed && item == CHANGED ? NEW_REPLICAS : 1 + item % 5;
            text.append(ITEM.formatted(item, item % 40, replicas, 8000 + item % 1000));
        }
        return text.toString();
    }
}
