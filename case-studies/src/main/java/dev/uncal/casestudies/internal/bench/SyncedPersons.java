package dev.uncal.casestudies.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Times a sync of a list of persons with a map of their rooms. */
record SyncedPersons(Processes processes, int runs) {
    private static final String LIST = "select {[]: {name: $n, seat: $s}} where {[]: {name: $n, desk: $s}} in $db";
    private static final String MAP = "select {[]: {name: $n, seat: $s}} where {$n: {room: $s}} in $db";
    private static final int NOBODY = -1;

    private record Costs(Processes.Cost fromNothing, Processes.Cost afterOneEdit) {}

    void measure(Markdown table, int persons) throws IOException {
        int tenth = Math.max(1, persons / 10);
        table.head("Sync", Markdown.count(tenth) + " persons", Markdown.count(persons) + " persons", "Growth");
        Costs small = time(tenth);
        Costs large = time(persons);
        row(table, "from nothing", small.fromNothing, large.fromNothing);
        row(table, "after one edit", small.afterOneEdit, large.afterOneEdit);
    }

    private static void row(Markdown table, String title, Processes.Cost small, Processes.Cost large) {
        table.row(title, small.show(), large.show(), Markdown.ratio(large.seconds(), small.seconds()));
    }

    private Costs time(int persons) throws IOException {
        List<Processes.Cost> first = new ArrayList<>();
        List<Processes.Cost> second = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            Files.deleteIfExists(processes.file(".staff.json.sync"));
            Files.writeString(processes.file("book.json"), "{}\n");
            first.add(sync(persons, NOBODY));
            second.add(sync(persons, persons / 2));
        }
        return new Costs(Processes.Cost.median(first), Processes.Cost.median(second));
    }

    /** One person may have moved to another desk. */
    private Processes.Cost sync(int persons, int moved) throws IOException {
        Path book = processes.file("book.json");
        String staff = records("{\"name\": \"p%d\", \"desk\": %d, \"pay\": 50}", persons, moved);
        Processes.Cost cost = processes.time(
                List.of(
                        Processes.UNCAL,
                        "sync",
                        write("staff.unql", LIST),
                        write("staff.json", "[" + staff + "]\n"),
                        write("book.unql", MAP),
                        book.toString(),
                        "--quiet"),
                1);
        String expected = "{" + records("\"p%d\": {\"room\": %d}", persons, moved) + "}";
        Answers.requireSameDocument("The sync", book, expected.getBytes(UTF_8));
        return cost;
    }

    private static String records(String template, int persons, int moved) {
        return IntStream.range(0, persons)
                .mapToObj(person -> String.format(Locale.ROOT, template, person, person == moved ? persons : person))
                .collect(joining(",\n"));
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(processes.file(name), text).toString();
    }
}
