package dev.uncal.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest extends Workspace {
    private static final int WIDE = 20_000;

    /** The pattern for each number below {@code count}, with {@code #} for that number and {@code ^} for the next. */
    private static String repeat(int count, String pattern, String separator) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("#", "" + i).replace("^", "" + (i + 1)))
                .collect(Collectors.joining(separator));
    }

    @BeforeEach
    void layOutModels() throws IOException {
        write("m.vtml", "entity(a);");
        write("m.vtcl", "machine m { rule main() = skip; }");
        write("m.km3", "package p { class A { reference a[*] container : A; } }");
        write("a.uncal", "{A}");
    }

    private void refuses(String line, String flag) throws IOException {
        List<Path> before = filesBelow(".");
        uncal(3, line);
        assertThat(err).contains("the limit of", "raise the limit with " + flag);
        assertThat(out).isEmpty();
        assertThat(filesBelow(".")).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            big.json  | get p.unql big.json -o v.json
            big.unql  | get big.unql s.uncal
            big.json  | put p.unql s.uncal big.json --in-place
            big.json  | put p.unql s.uncal s.uncal --base big.json
            big.json  | get -e doc("big.json") s.uncal
            big.km3   | validate a.uncal --schema big.km3
            big.vtml  | run m.vtcl big.vtml
            big.vtcl  | run big.vtcl m.vtml
            """)
    void aLargeFileIsRefusedUnread(String name, String line) throws IOException {
        try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            sparse.setLength((1L << 30) + 1);
        }
        refuses(line, "--max-file-size");
    }

    @Test
    void standardInputIsBoundedToo() throws IOException {
        typed = "{a}" + " ".repeat(1022);
        environment.put("NO_COLOR", "1");
        refuses("convert - --from uncal --max-file-size 1K", "--max-file-size");
        uncal(0, "convert - --from uncal --max-file-size 1025");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d.uncal | ''                         | {a:           | 1      | }    | ''      | get d.uncal s.uncal
            d.unql  | 'select '                  | {a:           | 1      | }    | ''      | get d.unql s.uncal
            d.unql  | 'select {} where {'        | 'no: {}, '    | a: {}  | ''   | '} in $db' | check d.unql
            d.json  | ''                         | [             | 1      | ]    | ''      | get -e $db d.json
            d.yaml  | ''                         | '- '          | 1      | ''   | ''      | get -e $db d.yaml
            d.xmi   | '<p:A xmlns:p="p">'        | <a>           | ''     | </a> | </p:A>  | validate d.xmi --schema m.km3
            d.dot   | 'digraph {'                | 'subgraph {'  | a -> b | }    | }       | convert d.dot
            d.km3   | ''                         | 'package p {' | class A {} | } | ''     | validate a.uncal --schema d.km3
            d.vtml  | ''                         | 'entity(a) {' | ''     | }    | ''      | run m.vtcl d.vtml
            d.vtcl  | 'machine m { rule main() =' | ' seq {'     | skip;  | }    | }       | run d.vtcl m.vtml
            """)
    void nestingIsBounded(String name, String start, String open, String core, String close, String end, String line)
            throws IOException {
        write(name, start + open.repeat(999) + core + close.repeat(999) + end);
        uncal(0, line);
        write(name, start + open.repeat(1001) + core + close.repeat(1001) + end);
        refuses(line, "--max-depth");
        assertThat(err).contains(name + ":1:");
        uncal(0, line + " --max-depth 2K");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f.uncal | ''                                  | {a#}    | ' U ' | ''          | get f.uncal s.uncal
            f.unql  | 'select {a} where {$l: $g} in $db, ' | $l != # | ', '  | ''          | get f.unql s.uncal
            f.dot   | 'digraph { a [label="{&}"] a ->'    | n#      | ' -> ' | '[label=x]}' | convert f.dot
            f.vtml  | 'scopes('                           | s#      | ' > ' | ');'        | run m.vtcl f.vtml
            f.vtcl  | 'machine m { rule main() = seq {'   | skip;   | ' '   | '}}'        | run f.vtcl m.vtml
            """)
    void widthIsNotBounded(String name, String start, String item, String separator, String end, String line)
            throws IOException {
        write(name, start + repeat(WIDE, item, separator) + end);
        uncal(0, line);
    }

    @Test
    void aTokenMayBeLong() throws IOException {
        String comment = "//" + "x".repeat(4_000_000) + "\n";
        write("m.vtcl", comment + "machine ?");
        uncal(2, "run m.vtcl m.vtml");
        assertThat(err).contains("m.vtcl:2:9:");
        write("m.km3", comment + "package ?");
        uncal(2, "validate a.uncal --schema m.km3");
        assertThat(err).contains("m.km3:2:9:");
    }

    @Test
    void edgesAreCountedBeforeAProductIsBuilt() throws IOException {
        String many = "{" + repeat(10_001, "n#", " ") + "}";
        write("plain.dot", "digraph {" + many + " -> " + many + "}");
        write("marked.dot", "digraph { n0 [label=\"{&}\"] " + many + " -> " + many + " [label=x] }");
        refuses("convert plain.dot -o out.json", "--max-edges");
        refuses("convert marked.dot -o out.json", "--max-edges");
    }

    @Test
    void aRunStopsAtTheLimit() throws IOException {
        write("w.uncal", "{" + repeat(20, "k#", ", ") + "}");
        write("p.unql", "select {$a: {$b: {$c}}} where {$a: {}, $b: {}, $c: {}} in $db");
        refuses("get p.unql w.uncal -o v.dot --max-edges 8K", "--max-edges");
        uncal(0, "get p.unql w.uncal -o v.dot --max-edges 1M");
    }

    private void writeAliases(String name, int levels, int value) throws IOException {
        write(name, "a0: &a0 {x: " + value + "}\n" + repeat(levels, "a^: &a^ {l: *a#, r: *a#}\n", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "get -e $db a.yaml -o v.yaml",
                "convert a.yaml -o v.json",
                "convert a.yaml --to yaml",
                "put -e $db a.yaml b.yaml --in-place",
                "put -e $db empty.json a.yaml --in-place"
            })
    void unfoldingIsCountedBeforeWriting(String line) throws IOException {
        write("empty.json", "{}");
        writeAliases("a.yaml", 60, 1);
        writeAliases("b.yaml", 60, 2);
        refuses(line, "--max-edges");
        writeAliases("a.yaml", 8, 1);
        writeAliases("b.yaml", 8, 2);
        refuses(line + " --max-edges 1K", "--max-edges");
        uncal(0, line + " --max-edges 1M");
    }

    @Test
    void aliasesStaySharedWhereNothingMustUnfoldThem() throws IOException {
        writeAliases("a.yaml", 60, 1);
        writeAliases("b.yaml", 60, 2);
        uncal(1, "equiv a.yaml b.yaml");
        for (String copy : List.of("copy.dot", "copy.uncal")) {
            uncal(0, "convert a.yaml -o " + copy);
            uncal(0, "equiv a.yaml " + copy);
        }
        uncal(3, "put -e $db a.yaml b.yaml");
        assertThat(err).contains("has no base", "--base");
        uncal(0, "put -e $db a.yaml b.yaml --base a.yaml");
        assertThat(out).isEqualTo(read("b.yaml"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"convert e.ecore --to json", "validate a.uncal --schema e.ecore"})
    void noEntityIsExpanded(String line) throws IOException {
        write("text.txt", "p");
        write("e.dtd", "<!ENTITY e60 'p'>");
        String doubling = "[<!ENTITY e0 'p'>" + repeat(60, "<!ENTITY e^ '&e#;&e#;'>", "") + "]";
        for (String type : List.of(doubling, "[<!ENTITY e60 SYSTEM 'text.txt'>]", "SYSTEM 'e.dtd'")) {
            write(
                    "e.ecore",
                    "<!DOCTYPE p " + type + ">\n<ecore:EPackage name='&e60;' nsURI='p'"
                            + " xmlns:ecore='http://www.eclipse.org/emf/2002/Ecore'/>");
            uncal(2, line);
            assertThat(err).contains("e.ecore:2:23:", "predefined entities");
        }
    }
}
