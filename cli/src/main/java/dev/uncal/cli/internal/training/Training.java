package dev.uncal.cli.internal.training;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.uncal.cli.Main;
import dev.uncal.cli.internal.Cli;
import dev.uncal.cli.internal.console.Console;
import io.vavr.collection.List;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Runs the common commands on small files in the current folder. The launcher has the JVM archive what this run loads and
 * links, so a path that is missing here starts more slowly.
 */
public final class Training {
    private static final String YAML = """
            # A shop.
            ---
            services:
              web:
                image: "nginx:1.25"  # pinned
                ports: [80, 443]
                limits: &small {cpus: 0.5, swap: false, user: ~}
              db:
                image: postgres:15
                limits: *small
                command: |
                  serve
              mail:
                image: 'mailpit:1'
            users:
              - name: Ann
                age: 71
                city: Oslo
              - {name: Bob, age: 7, city: Rome}
              - name: Cy
                age: 64
                city: Lima
              - name: Di
                age: 80
                city: Bern
            """;
    private static final String IMAGES = """
            (* uncal: on-delete $service *)
            select {$name: $image} where {services: {$name: $service}} in $db, {image: $image} in $service
            """;
    private static final String SENIORS = """
            (* uncal: on-delete $u *)
            select {[]: {name: $n, city: $c}}
            where {users.[]: $u} in $db, {age: {$a: {}}} in $u, $a > 60, {name: $n, city: $c} in $u
            """;
    private static final String AGE = "select $a where {_*.[]: $u} in $db, {name: {$n}, age: $a} in $u, $n = \"Ann\"";
    private static final String COPY = "rec(\\($l, $g). {$l: &})($db)";

    private final Path folder;

    Training(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException {
        new Training(Path.of("")).run();
        Main.main(new String[] {"--version"}); // A process's own way in and out.
    }

    /** Fails unless every command succeeds. */
    void run() throws IOException {
        write("shop.yaml", YAML);
        uncal("convert", "shop.yaml", "-o", "shop.json");
        write("images.unql", IMAGES);
        write("seniors.unql", SENIORS);
        write("age.unql", AGE);
        write("copy.uncal", COPY);
        for (String source : List.of("shop.yaml", "shop.json")) {
            editAndPut("images.unql", source, "postgres:15", "postgres:16");
            editAndPut("seniors.unql", source, "Oslo", "Graz");
            uncal("set", "services.mail.image", "mailpit:2", source, "--in-place");
            uncal("apply", "-e", "extend services._ -> $s with {init: true} in $db", source);
            editAndPut("age.unql", source, "71", "72");
            editAndPut("copy.uncal", source, "443", "8443");
            put("images.unql", source, "{\"web\": \"nginx:1.25\", \"db\": \"postgres:16\", \"cache\": \"redis:7\"}");
            put("seniors.unql", source, """
                    [{"name": "Di", "city": "Bonn"}, {"name": "Ann", "city": "Graz"}]""");
            put(
                    "copy.uncal",
                    source,
                    "{\"users\": [{\"name\": \"Di\", \"age\": 80}, {\"name\": \"Eve\", \"age\": 9}]}");
        }
        uncal("set", "services.mail.image", "mailpit:3", "shop.yaml", "shop.json", "--in-place");
        write("graph.uncal", "{name: \"old\"}");
        editAndPut("copy.uncal", "graph.uncal", "old", "new");
        write("graph.dot", "digraph { 0 [label=\"{&}\"] 0 -> 1 [label=old] }");
        editAndPut("copy.uncal", "graph.dot", "old", "new");
        write("model.vtml", "entity(T); T(a); relation(r, a, T);");
        write("rules.vtcl", """
                machine m {
                  pattern p(X) = { T(X); relation(R, X, Y); }
                  rule main() = forall X with find p(X) do print(X);
                }""");
        uncal("run", "rules.vtcl", "model.vtml");
    }

    /** Replaces some text in a view that has its source's format. */
    private void editAndPut(String program, String source, String before, String after) throws IOException {
        String view = program + "-of-" + source;
        uncal("get", program, source);
        uncal("get", program, source, "-o", view);
        write(view, Files.readString(folder.resolve(view)).replace(before, after));
        uncal("put", program, source, view, "--dry-run");
        uncal("put", program, source, view, "-o", "updated-" + source);
        uncal("put", program, source, view, "--in-place");
    }

    /** Puts a view that has no base. */
    private void put(String program, String source, String json) throws IOException {
        write("edited.json", json);
        uncal("put", program, source, "edited.json");
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private void uncal(String... arguments) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), printed, printed, folder, Map.of(), false);
        if (Cli.run(console, arguments) != 0) {
            throw new IllegalStateException(String.join(" ", arguments) + " failed:\n" + printed.toString(UTF_8));
        }
    }
}
