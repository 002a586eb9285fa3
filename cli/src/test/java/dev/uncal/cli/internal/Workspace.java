package dev.uncal.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.cli.internal.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder with a shop and a query on it, for tests that run several commands. */
public abstract class Workspace {
    public static final String SHOP = """
            {
              item: {name: "tea", price: 4}, // green
              item: {name: "jam", price: 6}
            }
            """;
    public static final String OFFERS =
            "select {offer: {title: $n, cost: $p}} where {item: $i} in $db, {name: $n, price: $p} in $i";

    @TempDir
    public Path folder;

    public final Map<String, String> environment = new HashMap<>();
    public String typed;
    public String out;
    public String err;

    @BeforeEach
    protected void layOutShop() throws IOException {
        write("p.unql", OFFERS);
        write("s.uncal", SHOP);
    }

    /** Runs on a terminal if something is {@link #typed}. */
    protected void uncal(int exit, String line) {
        ByteArrayOutputStream results = new ByteArrayOutputStream();
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        byte[] input = typed == null ? new byte[0] : typed.getBytes(StandardCharsets.UTF_8);
        Console console =
                new Console(new ByteArrayInputStream(input), results, messages, folder, environment, typed != null);
        int actual = Cli.run(console, line.split(" "));
        out = results.toString(StandardCharsets.UTF_8);
        err = messages.toString(StandardCharsets.UTF_8);
        assertThat(actual).as(err).isEqualTo(exit);
    }

    protected void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    protected String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    protected List<Path> filesBelow(String name) throws IOException {
        try (Stream<Path> entries = Files.walk(folder.resolve(name))) {
            return entries.skip(1).sorted().toList();
        }
    }
}
