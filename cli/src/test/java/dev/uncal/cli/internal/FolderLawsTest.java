package dev.uncal.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Rows of a table are changed, moved between files, added and deleted at random. A regular expression reads the files. */
class FolderLawsTest extends Workspace {
    private static final List<String> FILES = List.of("a.yaml", "b.yaml", "c.yml", "s/d.yaml", "s/t/e.yaml");
    private static final Pattern DOCUMENT =
            Pattern.compile("id: (\\w+)\nsize: (\\d+)\n(?:hidden: (\\w+) +# of \\3\n)?");

    private record Row(String file, String id, int size) {}

    @Test
    void eachRowEndsInItsFileWithItsHiddenData() throws IOException {
        write("p.unql", """
                (* uncal: key id *) (* uncal: on-delete $f *) (* uncal: on-replace new *)
                select {[]: {file: $f, id: $i, size: $s}} where {$f: {id: $i, size: $s}} in $db
                """);
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            String source = "d" + seed;
            List<Row> rows = edited(layOut(source, random), random);
            uncal(0, "get p.unql " + source + " -o v.csv");
            write(
                    "v.csv",
                    rows.stream()
                            .map(row -> row.file + "," + row.id + "," + row.size + "\n")
                            .collect(Collectors.joining("", "file,id,size\n", "")));
            uncal(0, "put p.unql " + source + " v.csv --in-place --allow-file-changes");
            assertThat(rowsIn(source)).as("seed %d", seed).containsExactlyInAnyOrderElementsOf(rows);
        }
    }

    private List<Row> layOut(String source, Random random) throws IOException {
        Files.createDirectories(folder.resolve(source + "/s/t"));
        List<Row> rows = new ArrayList<>();
        Map<String, String> texts = new HashMap<>();
        for (int index = 0; index < 6; index++) {
            Row row = new Row(anyFile(random), "old" + index, random.nextInt(3));
            rows.add(row);
            texts.merge(
                    row.file,
                    "id: %s\nsize: %d\nhidden: %1$s  # of %1$s\n".formatted(row.id, row.size),
                    (first, next) -> first + "---\n" + next);
        }
        for (Map.Entry<String, String> file : texts.entrySet()) {
            write(source + "/" + file.getKey(), file.getValue());
        }
        return rows;
    }

    private static List<Row> edited(List<Row> old, Random random) {
        List<Row> rows = new ArrayList<>();
        for (Row row : old) {
            if (random.nextInt(6) > 0) {
                String file = random.nextInt(3) == 0 ? anyFile(random) : row.file;
                rows.add(new Row(file, row.id, row.size + random.nextInt(3) / 2));
            }
        }
        for (int count = random.nextInt(3); count > 0; count--) {
            rows.add(new Row(anyFile(random), "new" + count, random.nextInt(3)));
        }
        Collections.shuffle(rows, random);
        return rows;
    }

    private static String anyFile(Random random) {
        return FILES.get(random.nextInt(FILES.size()));
    }

    private List<Row> rowsIn(String source) throws IOException {
        List<Row> rows = new ArrayList<>();
        for (Path file :
                filesBelow(source).stream().filter(Files::isRegularFile).toList()) {
            for (String text : Files.readString(file).replaceFirst("^---\n", "").split("---\n", -1)) {
                Matcher document = DOCUMENT.matcher(text);
                assertThat(document.matches()).as("%s has %s", file, text).isTrue();
                String id = document.group(1);
                assertThat(document.group(3)).as(text).isEqualTo(id.startsWith("old") ? id : null);
                rows.add(new Row(
                        folder.resolve(source).relativize(file).toString(), id, Integer.parseInt(document.group(2))));
            }
        }
        return rows;
    }
}
