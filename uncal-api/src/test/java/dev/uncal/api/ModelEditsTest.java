package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.control.Either;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Which object an edit of an XMI view concerns. A model is written as what follows the name of its root element, with
 * single quotes, and with {@code #0} for the path to the first node. No view shows a {@code pin}.
 */
class ModelEditsTest {
    private static final String METAMODEL = """
            package net {
              class Net {
                reference nodes[*] ordered container : Node;
                reference zones[*] ordered container : Zone;
                reference links[*] container : Link;
                reference owners[*] container : Owner;
                reference best[0-1] : Node;
                reference route[*] ordered : Node;
              }
              class Zone { attribute name : String; reference nodes[*] ordered container : Node; }
              class Node {
                attribute name : String;
                attribute pin[0-1] : Integer;
                reference next[*] : Node;
                reference owner[0-1] : Owner oppositeOf has;
              }
              class Owner { attribute name : String; reference has[*] : Node oppositeOf owner; }
              class Link { attribute pin[0-1] : Integer; reference from : Node; reference to : Node; }
            }""";

    /** It copies labels, so that a reference leads to the very node that is contained. */
    private static final String FILTERED =
            "select letrec sfun keep({pin: $g}) = {} | keep({$l: $g}) = {$l: keep($g)} in keep($db)";

    /** Each reference leads to a copy of its own. */
    private static final String REBUILT = """
            (* uncal: on-delete $n, $z, $l *)
            select letrec sfun node({Node: $x}) = {Node: (select {name: $v} where {name: $v} in $x)} in {Net:
              (select {nodes: node($n)} where {nodes: $n} in $net)
              U (select {zones: {Zone: {name: $v} U (select {nodes: node($n)} where {Zone.nodes: $n} in $z)}}
                 where {zones: $z} in $net, {Zone.name: $v} in $z)
              U (select {links: {Link: {from: node($a), to: node($b)}}}
                 where {links: $l} in $net, {Link: {from: $a, to: $b}} in $l)
              U (select {best: node($b)} where {best: $b} in $net)
              U (select {route: node($r)} where {route: $r} in $net)}
            where {Net: $net} in $db""";

    /** The same without a function. */
    private static final String FLAT = """
            (* uncal: on-delete $n, $z, $l, $r *)
            select {Net:
              (select {nodes: {Node: {name: {String: $v}}}} where {nodes: $n} in $net, {Node.name.String: $v} in $n)
              U (select {zones: {Zone: {name: $w}
                   U (select {nodes: {Node: {name: {String: $v}}}} where {Zone.nodes: $n} in $z, {Node.name.String: $v} in $n)}}
                 where {zones: $z} in $net, {Zone.name: $w} in $z)
              U (select {links: {Link:
                     (select {from: {Node: {name: {String: $v}}}} where {Link.from.Node.name.String: $v} in $l)
                   U (select {to: {Node: {name: {String: $v}}}} where {Link.to.Node.name.String: $v} in $l)}}
                 where {links: $l} in $net)
              U (select {best: {Node: {name: {String: $v}}}} where {best.Node.name.String: $v} in $net)
              U (select {route: {Node: {name: {String: $v}}}} where {route: $r} in $net, {Node.name.String: $v} in $r)}
            where {Net: $net} in $db""";

    private static final String ROADS = """
            select letrec sfun node({Node: $x}) = {Node: (select {name: $v} where {name: $v} in $x)} in {Net:
              (select {nodes: node($n)} where {Net.nodes: $n} in $db)
              U (select {links: {Link: {from: node($a), to: node($b)}}} where {Net.nodes: $a} in $db, {Node.next: $b} in $a)}""";

    private static final String OWNED = """
            select letrec
              sfun node({Node: $x}) = {Node: nodeBody($x)}
              and sfun nodeBody({name: $v}) = {name: $v} | nodeBody({owner: $o}) = {owner: owner($o)}
              and sfun owner({Owner: $x}) = {Owner: ownerBody($x)}
              and sfun ownerBody({name: $v}) = {name: $v} | ownerBody({has: $n}) = {has: node($n)}
              and sfun net({nodes: $n}) = {nodes: node($n)} | net({owners: $o}) = {owners: owner($o)}
            in (select {Net: net($net)} where {Net: $net} in $db)""";

    private static final String X = "<nodes name='x'/>";
    private static final String X1 = "<nodes name='x' pin='1'/>";
    private static final String X2 = "<nodes name='x' pin='2'/>";
    private static final String A = "<nodes name='a'/>";
    private static final String B = "<nodes name='b'/>";
    private static final String A1 = "<nodes name='a' pin='1'/>";
    private static final String B2 = "<nodes name='b' pin='2'/>";

    @TempDir
    Path folder;

    private Schema schema;

    @BeforeEach
    void readMetamodel() throws IOException {
        schema = Schema.read(Files.writeString(folder.resolve("net.km3"), METAMODEL));
    }

    static Stream<Arguments> edits() {
        String many = X.repeat(20);
        String[][] edits = {
            {"retarget", "best='#0'>" + A1 + B2, "best='#1'>" + A + B, "best='#1'>" + A1 + B2},
            {"retarget to an equal", "best='#0'>" + X1 + X2, "best='#1'>" + X + X, "best='#1'>" + X1 + X2},
            {"refer to one of many equals", ">" + many, "best='#13'>" + many, "best='#13'>" + many},
            {
                "turn a link round",
                ">" + A1 + B2 + "<links pin='7' from='#0' to='#1'/>",
                ">" + A + B + "<links from='#1' to='#0'/>",
                ">" + A1 + B2 + "<links pin='7' from='#1' to='#0'/>"
            },
            {
                "link equals",
                ">" + X1 + X2,
                ">" + X + X + "<links from='#1' to='#0'/>",
                ">" + X1 + X2 + "<links from='#1' to='#0'/>"
            },
            {
                "delete the first of two links",
                ">" + X1 + X2 + "<links pin='7' from='#0' to='#1'/><links pin='8' from='#1' to='#0'/>",
                ">" + X + X + "<links from='#1' to='#0'/>",
                ">" + X1 + X2 + "<links pin='8' from='#1' to='#0'/>"
            },
            {
                "refer into a zone",
                "><zones name='y'>" + X1 + "</zones><zones name='z'>" + X2 + "</zones>",
                "best='//@zones.1/@nodes.0'><zones name='y'>" + X + "</zones><zones name='z'>" + X + "</zones>",
                "best='//@zones.1/@nodes.0'><zones name='y'>" + X1 + "</zones><zones name='z'>" + X2 + "</zones>"
            },
            {"retarget to a new object", "best='#0'>" + A1, "best='#1'>" + A + B, "best='#1'>" + A1 + B},
            {"refer to a new object", ">" + A1, "best='#1' route='#1'>" + A + B, "best='#1' route='#1'>" + A1 + B},
            {
                "link two new objects",
                ">" + X1,
                "><links from='#2' to='#1'/>" + X + A + B,
                ">" + X1 + A + B + "<links from='#2' to='#1'/>"
            },
            {"add an equal", ">" + X1, ">" + X + X, ">" + X1 + X},
            {"add two equals", ">" + A1, ">" + A + X + X, ">" + A1 + X + X},
            {"delete the equal that nothing refers to", "best='#1'>" + X1 + X2, "best='#0'>" + X, "best='#0'>" + X2},
            {"rename one of two equals", "best='#1'>" + X1 + X2, "best='#1'>" + X + B, "best='#1'>" + X1 + B2},
            {
                "delete one and rename the other",
                "best='#1'>" + A1 + B2,
                "best='#0'><nodes name='c'/>",
                "best='#0'><nodes name='c' pin='2'/>"
            },
            {"reorder objects", "best='#0'>" + A1 + B2, "best='#1'>" + B + A, "best='#1'>" + B2 + A1},
            {"reorder references", "route='#0 #1'>" + A1 + B2, "route='#1 #0'>" + A + B, "route='#1 #0'>" + A1 + B2},
            {
                "reorder equal references",
                "route='#0 #1'>" + X1 + X2,
                "route='#1 #0'>" + X + X,
                "route='#1 #0'>" + X1 + X2
            },
            {"insert a reference first", "route='#0'>" + X1 + X2, "route='#1 #0'>" + X + X, "route='#1 #0'>" + X1 + X2},
            {"drop an equal reference", "route='#0 #1'>" + X1 + X2, "route='#1'>" + X + X, "route='#1'>" + X1 + X2},
            {
                "move to another container",
                "best='#0'>" + A1 + "<zones name='z'>" + B2 + "</zones>",
                "best='//@zones.0/@nodes.1'><zones name='z'>" + B + A + "</zones>",
                "best='//@zones.0/@nodes.1'><zones name='z'>" + B2 + A1 + "</zones>"
            },
        };
        return underEachQuery(edits);
    }

    static Stream<Arguments> editsWithIds() {
        String[][] edits = {
            {
                "delete by id",
                "><nodes xmi:id='p' name='x' pin='1'/><nodes xmi:id='q' name='x' pin='2'/>",
                "><nodes xmi:id='q' name='y'/>",
                "><nodes xmi:id='q' name='y' pin='2'/>"
            },
            {
                "move and rename by id",
                "best='p'><nodes xmi:id='p' name='a' pin='1'/><zones xmi:id='z' name='z'>" + B2 + "</zones>",
                "best='p'><zones xmi:id='z' name='z'><nodes xmi:id='p' name='c'/>" + B + "</zones>",
                "best='p'><zones xmi:id='z' name='z'><nodes xmi:id='p' name='c' pin='1'/>" + B2 + "</zones>"
            },
            {
                "stripped ids",
                "best='q'><nodes xmi:id='p' name='a' pin='1'/><nodes xmi:id='q' name='b' pin='2'/>",
                "best='#0'>" + B,
                "best='q'><nodes xmi:id='q' name='b' pin='2'/>"
            },
            {
                "regenerated ids",
                "best='q'><nodes xmi:id='p' name='a' pin='1'/><nodes xmi:id='q' name='b' pin='2'/>",
                "best='u'><nodes xmi:id='u' name='b'/>",
                "best='q'><nodes xmi:id='q' name='b' pin='2'/>"
            },
            {
                "a new object keeps its id",
                "><nodes xmi:id='p' name='a' pin='1'/>",
                "best='n'><nodes xmi:id='p' name='a'/><nodes xmi:id='n' name='b'/>",
                "best='n'><nodes xmi:id='p' name='a' pin='1'/><nodes xmi:id='n' name='b'/>"
            },
            {
                "a copied line gets an id of its own",
                "><nodes xmi:id='p' name='a' pin='1'/>",
                "><nodes xmi:id='p' name='a'/><nodes xmi:id='p' name='b'/>",
                "><nodes xmi:id='p' name='a' pin='1'/><nodes xmi:id='_1' name='b'/>"
            },
        };
        return underEachQuery(edits);
    }

    private static Stream<Arguments> underEachQuery(String[][] edits) {
        return Stream.of(edits)
                .flatMap(edit -> Stream.of(
                        Arguments.of(edit[0] + ", filtered", FILTERED, edit[1], edit[2], edit[3]),
                        Arguments.of(edit[0] + ", rebuilt", REBUILT, edit[1], edit[2], edit[3]),
                        Arguments.of(edit[0] + ", flat", FLAT, edit[1], edit[2], edit[3])));
    }

    static Stream<Arguments> derivedLinks() {
        String source = "><nodes name='x' next='#1'/>" + X2 + A1;
        String view = ">" + X + X + A;
        return Stream.of(
                Arguments.of(
                        "a new road",
                        ROADS,
                        source,
                        view + "<links from='#0' to='#1'/><links from='#1' to='#0'/>",
                        "><nodes name='x' next='#1'/><nodes name='x' pin='2' next='#0'/>" + A1),
                Arguments.of(
                        "another end",
                        ROADS,
                        source,
                        view + "<links from='#0' to='#2'/>",
                        "><nodes name='x' next='#2'/>" + X2 + A1),
                Arguments.of(
                        "another start",
                        ROADS,
                        source,
                        view + "<links from='#2' to='#1'/>",
                        ">" + X + X2 + "<nodes name='a' pin='1' next='#1'/>"),
                Arguments.of(
                        "both",
                        ROADS,
                        source,
                        view + "<links from='#1' to='#0'/>",
                        ">" + X + "<nodes name='x' pin='2' next='#0'/>" + A1));
    }

    static Stream<Arguments> opposites() {
        String source = "><nodes name='a' pin='1' owner='//@owners.0'/><owners name='o' has='#0'/>";
        String old = "><nodes name='a' owner='//@owners.0'/>";
        String owned = "><nodes name='a' pin='1' owner='//@owners.0'/><nodes name='b' owner='//@owners.0'/>"
                + "<owners name='o' has='#0 #1'/>";
        return Stream.of(FILTERED, OWNED)
                .flatMap(
                        query -> Stream.of(
                                Arguments.of(
                                        "the new object's end",
                                        query,
                                        source,
                                        old + "<nodes name='b' owner='//@owners.0'/><owners name='o' has='#0'/>",
                                        owned),
                                Arguments.of(
                                        "the old object's end",
                                        query,
                                        source,
                                        old + B + "<owners name='o' has='#0 #1'/>",
                                        owned),
                                Arguments.of(
                                        "the first of their kind",
                                        query,
                                        ">" + A1,
                                        ">" + A + "<owners name='o' has='#0'/>",
                                        source),
                                Arguments.of(
                                        "another owner",
                                        query,
                                        source + "<owners name='p'/>",
                                        "><nodes name='a' owner='//@owners.1'/><owners name='o'/><owners name='p' has='#0'/>",
                                        "><nodes name='a' pin='1' owner='//@owners.1'/><owners name='o'/><owners name='p' has='#0'/>")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"edits", "editsWithIds", "derivedLinks", "opposites"})
    void anEditReachesTheObjectThatWasMeant(String name, String query, String source, String edited, String expected) {
        assertThat(put(query, source, edited, PutOptions.DEFAULT)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {FILTERED, REBUILT, FLAT})
    void aViewShowsIdsAndTellsEqualObjectsApart(String query) {
        assertThat(get(query, "best='p' route='q p'><nodes xmi:id='p' name='x' pin='1'/><nodes xmi:id='q' name='x'/>"))
                .isEqualTo("best='p' route='q p'><nodes xmi:id='p' name='x'/><nodes xmi:id='q' name='x'/>");
        assertThat(get(query, "best='#0' route='#1 #0'>" + X1 + X2)).isEqualTo("best='#0' route='#1 #0'>" + X + X);
    }

    @Test
    void oneImageOfAnObjectHasItsId() {
        String twice = """
                select {Net: (select {zones: {Zone: {name: $v}}, nodes: {Node: {name: $v}}, nodes: {Node: {name: $v}}}
                              where {Net.nodes.Node.name: $v} in $db)}""";
        assertThat(get(twice, "><nodes xmi:id='p' name='a'/>"))
                .isEqualTo("><nodes xmi:id='p' name='a'/>" + A + "<zones name='a'/>");
    }

    @Test
    void aBaseWithoutIdsStillPuts() {
        String source = "><nodes xmi:id='p' name='a' pin='1'/><nodes xmi:id='q' name='b' pin='2'/>";
        assertThat(put(REBUILT, source, ">" + B, PutOptions.DEFAULT.withBase(model(">" + A + B))))
                .isEqualTo("><nodes xmi:id='q' name='b' pin='2'/>");
    }

    @Test
    void anEditFollowsAnIdThroughASourceThatChanged() {
        Document base = model("><nodes xmi:id='p' name='x'/><nodes xmi:id='q' name='x'/>");
        assertThat(put(
                        REBUILT,
                        "><nodes xmi:id='q' name='x' pin='2'/><nodes xmi:id='p' name='x' pin='1'/>",
                        "><nodes xmi:id='p' name='y'/><nodes xmi:id='q' name='x'/>",
                        PutOptions.DEFAULT.withBase(base)))
                .isEqualTo("><nodes xmi:id='q' name='x' pin='2'/><nodes xmi:id='p' name='y' pin='1'/>");
    }

    @Test
    void aPlaceThatAnOrderedFeatureCannotGiveIsRefused() {
        String constantFirst = """
                select {Net: {nodes: {Node: {name: {String: "a"}}}}
                  U (select {nodes: {Node: {name: $v}}} where {Net.nodes.Node.name: $v} in $db)}""";
        assertThat(put(constantFirst, ">" + B2, ">" + X + A + B, PutOptions.DEFAULT))
                .contains("another order in Net.nodes, which is ordered");
    }

    @Test
    void aDuplicateThatTheViewWouldNotHaveIsRefused() {
        String onePerName =
                "select {Net: (select distinct {nodes: {Node: {name: $v}}} where {Net.nodes.Node.name: $v} in $db)}";
        assertThat(put(onePerName, ">" + X1, ">" + X + X, PutOptions.DEFAULT)).contains("1 instead of 2 in Net.nodes");
    }

    @Test
    void aMessageNamesAnObjectByItsContainerRatherThanAShorterReference() {
        String net = "best='//@zones.0/@nodes.0'><zones name='z'><nodes name='a'%s/></zones>";

        assertThat(put(
                        "select $db",
                        net.formatted(""),
                        net.formatted(" pin='1'"),
                        PutOptions.DEFAULT.withOnly("rename")))
                .contains("this would insert pin", " at Net.zones.Zone.nodes.Node");
    }

    private String get(String query, String source) {
        return shortened(view(query, source).bytes(WriteOptions.DEFAULT.withSchema(schema)));
    }

    /** The new source, or the refusal. */
    private String put(String query, String source, String edited, PutOptions options) {
        Either<Refusal, Update> result = view(query, source).put(model(edited), options);
        return result.fold(
                Refusal::toString, update -> shortened(update.document().bytes()));
    }

    private View view(String query, String source) {
        return Transformation.compile(query).get(model(source));
    }

    private Document model(String text) {
        String whole = "<net:Net xmlns:xmi='http://www.omg.org/XMI' xmlns:net='net' " + text + "</net:Net>";
        byte[] bytes = whole.replace("#", "//@nodes.").replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        return Documents.read("m.xmi", new ByteArrayInputStream(bytes), ReadOptions.DEFAULT.withSchema(schema));
    }

    private static String shortened(byte[] file) {
        return new String(file, StandardCharsets.UTF_8)
                .replace('"', '\'')
                .replaceAll("(?s)^.*xmlns:net='net' *|</net:Net>|\\n *", "")
                .replace("' >", "'>")
                .replace("//@nodes.", "#");
    }
}
