package dev.uncal.casestudies.internal.matching;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the Train Benchmark's CSV files: one for each type, named {@code …-Type.csv}, with a line of headings. */
public final class RailwayCsv {
    private final List<Railway.Node> nodes = new ArrayList<>();
    private final List<Railway.Edge> edges = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();

    private record Row(String place, List<String> fields) {
        String field(int index) {
            if (index >= fields.size() || fields.get(index).isEmpty()) {
                throw refusal("field " + (index + 1) + " is missing");
            }
            return fields.get(index);
        }

        UncalException refusal(String message) {
            return UncalException.badInput(Diagnostic.of(place + ": " + message));
        }
    }

    private RailwayCsv() {}

    public static Railway read(Path folder) {
        RailwayCsv csv = new RailwayCsv();
        for (String type : Railway.NODE_TYPES) {
            rows(folder, type).forEach(row -> csv.addNode(type, row));
        }
        for (Railway.Reference type : Railway.Reference.values()) {
            rows(folder, type.label)
                    .forEach(row -> csv.edges.add(new Railway.Edge(csv.node(row, 0), type, csv.node(row, 1))));
        }
        return new Railway(csv.nodes, csv.edges);
    }

    private void addNode(String type, Row row) {
        String value = type.equals("Region") || type.equals("Sensor") ? "" : row.field(1);
        if (type.equals("Segment") && !value.matches("-?[0-9]{1,9}")) {
            throw row.refusal("the length '" + value + "' is no whole number");
        }
        if (places.put(row.field(0), nodes.size()) != null) {
            throw row.refusal("the id " + row.field(0) + " is taken");
        }
        nodes.add(new Railway.Node(row.field(0), type, value));
    }

    private int node(Row row, int field) {
        Integer place = places.get(row.field(field));
        if (place == null) {
            throw row.refusal("no node has the id " + row.field(field));
        }
        return place;
    }

    private static List<Row> rows(Path folder, String type) {
        try (Stream<Path> all = Files.list(folder)) {
            List<Path> files = all.filter(file -> file.toString().endsWith("-" + type + ".csv"))
                    .toList();
            if (files.size() != 1) {
                throw UncalException.badInput(
                        Diagnostic.of(folder + " must have one file *-" + type + ".csv, but has " + files.size()));
            }
            List<String> lines = Files.readAllLines(files.get(0));
            return IntStream.range(1, lines.size())
                    .filter(line -> !lines.get(line).isBlank())
                    .mapToObj(line -> new Row(
                            files.get(0) + ":" + (line + 1),
                            List.of(lines.get(line).replace("\"", "").split(",", -1))))
                    .toList();
        } catch (IOException failure) {
            throw UncalException.badInput(Diagnostic.of("cannot read the CSV files of the folder " + folder)
                    .withNote(failure.toString()));
        }
    }
}
