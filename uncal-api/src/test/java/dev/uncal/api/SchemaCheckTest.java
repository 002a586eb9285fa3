package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.diagnostic.Finding;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaCheckTest {
    private Schema library;
    private Schema catalogue;

    @BeforeEach
    void readSchemas(@TempDir Path folder) throws IOException {
        library = Schema.read(Files.writeString(folder.resolve("library.km3"), """
                package library {
                  class Lib { reference items[*] container : Item; }
                  abstract class Item { attribute title : String; }
                  class Book extends Item { attribute pages : Integer; attribute form : Form; reference next[0-1] : Book; }
                  class Disc extends Item {}
                  enumeration Form { literal paper; literal audio; }
                }"""));
        catalogue = Schema.read(Files.writeString(folder.resolve("catalogue.km3"), """
                package catalogue {
                  class Lib { reference items[*] container : Book; }
                  class Book { attribute title : String; }
                }"""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select $t where {Lib.items._.title.String: $t} in $db",
                "select $t where {_*.(next.Book)+.pages.Integer: $t} in $db, $t > 3, $t = 4.0",
                "select $t where {Lib.items.[].Book.next.Book.href: $t} in $db",
                "select $t where {Lib.items.[0].Book.title: $t} in $db",
                "select $t where {(Book.next.Book|_.next.Book).title: $t} in $db",
                "select $t where {x: $t} in (select {x: $b} where {Book: $b} in $db), {pages: {}} in $t",
                "select $t where {whatever: $t} in doc(\"other.json\")",
                "select {[]: $t} where {_.title.String: $t} in $db order by $t desc limit 2",
                "select {n: count($b)} where {Lib: $l} in $db, {items: $b} in $l",
                "select {$a} where {Book.title.String: $t} in $db, capture($t, \"(?<a>.).*\"), $a = \"x\"",
                "select {t: $p ?? 0} where {_: $b} in $db, optional {pages.Integer: $p} in $b, not ($p = 3)",
                "remove [0].Lib.items.[-1].Book.pages -> $g in $db",
                "rec(\\($l, $g). if $l = title then {name: $g} else {$l: &})($db)"
            })
    void whatSomeSourceMatchesIsNotReported(String program) {
        assertThat(Transformation.compile(program).check(library)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '\'', textBlock = """
            select $t where {Book: {titel: $t, pgaes: $p}} in $db;             ERROR titel, ERROR pgaes; did you mean `title`?
            select $t where {Lib.items.title: $t} in $db;                      ERROR title;              `_.title` takes any of Book, Disc
            select $b where {Book: $b} in $db, {title: "x"} in $b;             ERROR "x";                `String."x"`
            select $t where {Book.title: $t} in $db, $t = "x";                 ERROR $t = "x";           `String."x"`
            select $p where {Book.pages: $p} in $db, $p > 3;                   ERROR $p > 3;             the value is below Integer
            select $t where {Book.pages.Integer."3": $t} in $db;               ERROR "3";                an integer
            select $t where {Book.form.Form."papre": $t} in $db;               ERROR "papre";            did you mean `"paper"`?
            select $t where {_*.Disc.pages: $t} in $db;                        ERROR pages;              Disc has no feature pages
            select $t where {Book.next.Disc: $t} in $db;                       ERROR Disc;               does not inherit
            select $t where {Lib.items.Item.title: $t} in $db;                 WARNING Item, ERROR title; Book, Disc
            select $t where {Book.(title|name): $t} in $db;                    WARNING name;             in another way
            select $v where {Book: {$k: $v}} in $db, $k != "title";            WARNING $k != "title";    did you mean `title`?
            select $t where {Lib.itms.[0].Book: $t} in $db;                    ERROR itms;               `items`
            select $t where {Lib.items.[0].Bok: $t} in $db order by $t;        ERROR Bok;                `Book`
            select (select $t where {titl: $t} in $b) where {Book: $b} in $db; ERROR titl;               `title`
            select let sfun f({Bok: $g}) = $g in f($db);                       ERROR Bok;                `Book`
            remove Lib.items.[0].Disc.pgs -> $g in $db;                        ERROR pgs;                Disc has no feature
            select {t: $t ?? "none"} where {Book: $b} in $db, optional {titl: $t} in $b; ERROR titl;     `title`
            select {n: count((select $t where {Book.titl: $t} in $db))};       ERROR titl;               `title`
            remove Lib.items.Disc.pages -> $g in $db;                          ERROR pages;              Disc has no feature
            rec(\\($l, $g). if $l = titel then {a} else &)($db);               ERROR $l = titel;         `title`
            """)
    void aMistakeIsReportedAtItsPlace(String program, String places, String said) {
        Seq<Finding> findings = Transformation.compile(program).check(library);

        assertThat(placesOf(findings)).isEqualTo(places);
        assertThat(findings.map(Finding::diagnostic).mkString()).contains(said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '\'', textBlock = """
            select {Book: {titel: $t}} where {Book.title: $t} in $db;            ERROR titel; did you mean `title`?
            select {Book: {title: $t}} where {Book.title.String: $t} in $db;     ERROR $t;    String, is named here
            select {Book: {title: $p}} where {Book.pages: $p} in $db;            ERROR $p;    copy `Integer`
            select {$c: {title: $t}} where {$c: {title: $t}} in $db;             ERROR $c;    build `Disc`
            select {Book: $d} where {Disc: $d} in $db;                           '';          ''
            select {$c: {title: $t}} where {$c: {title: $t, pages: {}}} in $db;  '';          ''
            select {Book: $b} where {Book: $b} in $db;             ERROR $b, ERROR $b, ERROR $b; copy `next`
            select {Book: {title: $t ?? {String: "?"}, pages: $p}} where {Book: $b} in $db, optional {title: $t, pages: $p} in $b; ERROR pages; no feature pages
            select {Book: {titel: $t}} where {Book.title: $t} in $db, {String: $s} in $t order by $s; ERROR titel; `title`
            remove _*.(Disc|pages|form|next) -> $g in $db;                       '';          ''
            """)
    void whatTheViewMayNotHoldIsReportedWhereItIsBuilt(String program, String places, String said) {
        Seq<Finding> findings = Transformation.compile(program).check(library, catalogue);

        assertThat(placesOf(findings)).isEqualTo(places);
        assertThat(findings.map(Finding::diagnostic).mkString()).contains(said);
    }

    @Test
    void withoutASourceSchemaWhatIsBuiltIsStillChecked() {
        Transformation program = Transformation.compile("select {Book: {titel: $t}} where {any.thing: $t} in $db");

        assertThat(placesOf(program.check(Option.none(), Option.some(catalogue))))
                .isEqualTo("ERROR titel");
    }

    @Test
    void aProgramThatIsTooLargeToCheckSaysSo() {
        StringBuilder clauses = new StringBuilder("{_*: {$l0: {}}} in $db");
        StringBuilder template = new StringBuilder("{$l0}");
        for (int depth = 1; depth < 9; depth++) {
            clauses.append(", {_*: {$l" + depth + ": {}}} in $db");
            template.insert(0, "{$l" + depth + ": ").append("}");
        }

        assertThat(Transformation.compile("select " + template + " where " + clauses)
                        .check(library))
                .singleElement()
                .asString()
                .contains("WARNING", "the check is not complete");
    }

    private static String placesOf(Seq<Finding> findings) {
        return findings.map(finding -> finding.severity() + " "
                        + finding.diagnostic().span().get().text())
                .mkString(", ");
    }
}
