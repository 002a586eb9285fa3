package dev.uncal.formats.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.formats.internal.Samples;
import dev.uncal.formats.internal.json.Script;
import dev.uncal.formats.internal.yaml.graph.YamlReader;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import org.junit.jupiter.api.Test;

class YamlReaderTest {
    private static Graph graph(String yaml) {
        return Samples.read("yaml", yaml).graph();
    }

    private static void assertReads(String yaml, String json) {
        assertThat(Bisimulation.equivalent(
                        graph(yaml),
                        Samples.read("json", json.replace('\'', '"')).graph()))
                .as(yaml)
                .isTrue();
    }

    private static void assertRefused(String yaml, String... parts) {
        assertThatThrownBy(() -> graph(yaml)).isInstanceOf(UncalException.class).hasMessageContainingAll(parts);
    }

    @Test
    void scalarsFollowTheCoreSchema() {
        assertReads(
                "[NO, on, 0o17, 0x1F, 010, 1e3, ~, True, 1:30]",
                "['NO', 'on', 15, 31, 10, 1000.0, null, true, '1:30']");
        assertReads("[!!str 1, !!float 2, !Ref x, '3']", "['1', 2.0, 'x', '3']");
        assertReads("200: a\ntrue:\n? [p, q]\n: c\n", "{'200': 'a', 'true': null, '[p, q]': 'c'}");
        assertReads("a: |\n  x\n  y\nb: >-\n  x\n  y\n", "{'a': 'x\\ny\\n', 'b': 'x y'}");
    }

    @Test
    void tabsMaySeparateTokens() {
        assertReads("a:\t1\t# c\nb: [1,\t2]\t\nc:\n-\tx\n", "{'a': 1, 'b': [1, 2], 'c': ['x']}");
        assertReads("{\n\t\"a\": [\n\t\t1\n\t]\n}\n", "{'a': [1]}");
    }

    @Test
    void keysMayBeEmptyOrStandApartFromTheirColons() {
        assertReads("- : a\n- [: b, :c]\n- {d\n  : e, f}\n", "[{'': 'a'}, [{'': 'b'}, ':c'], {'d': 'e', 'f': null}]");
        assertReads("&m\n[a]: [{b: c}: d]\n", "{'[a]': [{'{b: c}': 'd'}]}");
    }

    @Test
    void theLinesOfABlockAtTheTopNeedNoIndentation() {
        assertReads("--- |\na\n# b\n...\n>\nc\nd\n", "['a\\n# b\\n', 'c d\\n']");
    }

    @Test
    void handlesHoldForOneDocument() {
        assertReads("%YAML 1.2\n%TAG !! tag:example.com:\n--- !!str 1\n--- !!str 1\n", "[1, '1']");
        assertReads(
                "%TAG !y! tag:yaml.org,2002:\n--- [!y!st%72 1, !<tag:yaml.org,2002:str> 2, ! 3]", "['1', '2', '3']");
    }

    @Test
    void nestingIsBoundedByTheLimitAlone() {
        int depth = 50_000;
        SourceText deep = new SourceText("in.yaml", "- ".repeat(depth) + "[".repeat(depth) + "]".repeat(depth));
        assertThat(YamlReader.read(deep, Limits.DEFAULT.withMaxDepth(2 * depth))
                        .graph()
                        .edgeCount())
                .isEqualTo(2 * depth - 1);
        assertRefused(deep.text(), "in.yaml:1:2001", "--max-depth");
    }

    @Test
    void commonSlipsAreNamed() {
        assertRefused("a:\n    b: 1\n  c: 2\n", "in.yaml:3:3", "lines up with no key");
        assertRefused("a: 1\n  b: 2\n", "in.yaml:2:4", "check the indentation");
        assertRefused("a: 1\nb:2\n", "in.yaml:2:1", "a colon and a space");
        assertRefused("a: 1\n- b\n", "in.yaml:2:1", "among the keys");
        assertRefused("- a\nb: 1\n", "in.yaml:2:1", "a dash must start");
        assertRefused("a: - b\n", "in.yaml:1:4", "a list cannot start");
        assertRefused("a: 'b' c\n", "in.yaml:1:8", "quote the whole value");
        assertRefused("a: 'b\n", "in.yaml:2:1", "the string starts here");
        assertRefused("a: [1, 2\nb: 3\n", "in.yaml:2:2", "several lines");
        assertRefused("a: {b: 1\n", "in.yaml:2:1", "close them with }");
        assertRefused("a: \"C:\\dir\"\n", "in.yaml:1:7", "no such escape");
        assertRefused("a: | b\n", "in.yaml:1:6", "on the next line");
        assertRefused("a: @b\n", "in.yaml:1:4", "put it in quotes");
        assertRefused("a: &x &y 1\n", "in.yaml:1:7", "one anchor");
        assertRefused("a: !e!b 1\n", "in.yaml:1:4", "handle !e!");
        assertRefused("[&x a]: 1\n", "in.yaml:1:1", "write the key as a string");
        assertRefused("{<<: {}}: 1\n", "in.yaml:1:1", "write the key as a string");
        assertRefused("k".repeat(1025) + ": 1\n", "in.yaml:1:1", "1024");
    }

    @Test
    void severalDocumentsAreAnArray() {
        assertReads("---\na: 1\n...\n", "{'a': 1}");
        assertReads("a: 1\n---\nb: 2\n", "[{'a': 1}, {'b': 2}]");
        assertReads("# nothing\n", "null");
    }

    @Test
    void aClosingMarkerIsNoDocument() {
        assertReads("a: 1\n---\n", "{'a': 1}");
        assertReads("1\n---\n2\n--- # none\n\n---", "[1, 2]");
        assertReads("1\n---\n---\n2\n", "[1, null, 2]");
        assertReads("1\n--- ~\n", "[1, null]");
        assertReads("1\n---\n...\n", "[1, null]");
        assertReads("---\n---\n", "null");
    }

    @Test
    void whatOlderReadersRefuseIsRead() {
        assertReads("order: [:day, :month]\n", "{'order': [':day', ':month']}");
        assertReads("a: &base.v1 1\nb: *base.v1\n", "{'a': 1, 'b': 1}");
        assertReads("a: 1\n...\nb: 2\n", "[{'a': 1}, {'b': 2}]");
    }

    @Test
    void everyMergeKeyOfAMapIsMergedAndTheLaterWins() {
        assertReads(
                "- &a {x: 1, y: 1, w: 1}\n- &b {y: 2, z: 2}\n- <<: *a\n  w: 3\n  <<: *b\n",
                "[{'x': 1, 'y': 1, 'w': 1}, {'y': 2, 'z': 2}, {'x': 1, 'w': 3, 'y': 2, 'z': 2}]");
    }

    @Test
    void aTemplateIsNamedAsOne() {
        for (String template : new String[] {
            "replicas: {{ .Values.count }}\n",
            "image: {{ .Values.repo }}:{{ .Values.tag }}\n",
            "{{ name }}: 1\n",
            "a: [{{ b | default({}) }}]\n",
            "{{- if .Values.on }}\na: 1\n{{- end }}\n",
            "a: 1\n  {{- if .Values.on }}\n  b: 2\n",
            "a:\n- b\n{% for x in xs %}\n",
            "{# remark #}\na: 1\n",
            "a: \"{{ include \"name\" . }}\"\n"
        }) {
            assertRefused(template, "Helm or Jinja template");
        }
    }

    @Test
    void bracesInAStringAreNoTemplate() {
        assertReads(
                "a: ${{ x }}\nb: \"{{ y }}\"\nc: |\n  {% z %}\nd: v{{ n }} # {{\n",
                "{'a': '${{ x }}', 'b': '{{ y }}', 'c': '{% z %}\\n', 'd': 'v{{ n }}'}");
        assertReads("{{a: 1}: b}", "{'{a: 1}': 'b'}");
        assertThatThrownBy(() -> graph("a: ${{ x }}: y\n")).hasMessageNotContaining("template");
    }

    @Test
    void anAliasIsTheNodeOfItsAnchor() {
        Script paths = new Script(Samples.read("yaml", "a: &x {me: *x}\nb: *x\n"));
        assertThat(paths.node("b")).isEqualTo(paths.node("a")).isEqualTo(paths.node("a.me"));
    }

    @Test
    void aliasesAreNotExpanded() {
        StringBuilder text = new StringBuilder("- &a0 [1]\n");
        for (int level = 1; level <= 60; level++) {
            text.append("- &a%d [*a%d, *a%d]\n".formatted(level, level - 1, level - 1));
        }
        assertThat(graph(text.toString()).edgeCount()).isEqualTo(61 + 2 + 2 * 60);
    }

    @Test
    void ownMembersWinAndThenTheEarlierSource() {
        assertReads(
                "a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 3, <<: [*a, *b]}\n",
                "{'a': {'x': 1, 'y': 1}, 'b': {'y': 2, 'z': 2}, 'c': {'x': 3, 'y': 1, 'z': 2}}");
        assertReads("'<<': 1\n", "{'<<': 1}");
    }

    @Test
    void malformedTextGetsLineAndColumn() {
        assertRefused("a: *x\n", "in.yaml:1:4", "no anchor &x");
        assertRefused("a:\n\tb: 1\n", "in.yaml:2:1");
        assertRefused("a: b: c\n", "in.yaml:1:5");
        assertRefused("a: \u0001\n", "in.yaml:1:4", "U+0001");
        assertRefused("a: {b: -}\n", "in.yaml:1:8", "put it in quotes");
        assertRefused("<<: 1\n", "in.yaml:1:5", "takes a map");
        assertRefused("a: !!int x\n", "in.yaml:1:4", "no int");
    }
}
