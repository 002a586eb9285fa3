package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edits of computed labels keep what the function hid, or are refused with the function's reason. */
class LabelFunctionEditsTest {
    private static Editing shown(String call, String value) {
        return Editing.of("select {v: " + call + "} where {x: $x} in $db", "x: " + value + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            trim($x)            | "  a "      | b           | "  b "
            trim($x)            | " a"        | 1.10        | " 1.10"
            int($x)             | "8"         | 9           | "9"
            int($x)             | "007"       | 12          | "012"
            int($x)             | "0"         | -12         | "-12"
            int($x)             | 8           | 9           | 9
            int($x)             | 8.25        | -3          | -3.25
            int($x)             | "8"         | 9.0         | "9"
            int(trim($x))       | " 8 "       | 10          | " 10 "
            {int($x) * 2}       | "8"         | 20          | "10"
            float($x)           | "1.50"      | 2.5         | "2.50"
            float($x)           | "1.5"       | 2           | "2.0"
            float($x)           | "8"         | 9.0         | "9"
            float($x)           | 8           | 9.0         | 9
            float($x)           | 8           | 9.5         | 9.5
            lower($x)           | PROD        | test        | TEST
            lower($x)           | Alice Smith | bob jones   | Bob Jones
            lower($x)           | myHTTPPort  | myhttpsport | myHTTPsPort
            upper($x)           | prod        | TEST        | test
            upper($x)           | Straße      | WEG         | Weg
            lower(trim($x))     | " WEB "     | api         | " API "
            """)
    void whatTheFunctionHidStays(String call, String value, String typed, String expected) {
        assertThat(shown(call, value).gives("v: " + typed, "x: " + expected + "\n"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            length($x)      | abc | 4     | a length does not say what the text should be
            {length($x) +1} | abc | 9     | a length does not say what the text should be
            lower($x)       | ABC | Abd   | `lower` gives only texts without capitals
            upper(trim($x)) | abc | abd   | `upper` gives only texts without small letters
            upper(trim($x)) | abc | " A"  | `trim` gives only texts without white space
            int($x)         | "8" | 8.5   | `int` gives only whole numbers
            float($x)       | "8" | many  | `float` gives only floats
            """)
    void aLabelThatTheFunctionNeverGivesIsRefused(String call, String value, String typed, String reason) {
        assertThat(shown(call, value).refuses("v: " + typed).toString()).contains(reason);
    }

    @Test
    void aNewRowGetsTheKindOfItsPeers() {
        String program = "select {[]: {port: int($p), load: float($l)}} where {[]: {port: $p, load: $l}} in $db";
        Editing.of(program, "- port: \"80\"\n  load: 0.5\n")
                .gives(
                        "[{port: 80, load: 0.5}, {port: 81, load: 2}]",
                        "- port: \"80\"\n  load: 0.5\n- port: \"81\"\n  load: 2.0\n");
    }

    @Test
    void aNewRowTakesItsLabelFromWhereAllOfItShows() {
        String program = "select {[]: {low: lower($n), size: length($n), name: $n}} where {[]: {name: $n}} in $db";
        Editing editing = Editing.of(program, "- name: Al\n");
        String old = "[{low: al, size: 2, name: Al}, ";
        editing.gives(old + "{low: bob, size: 3, name: BoB}]", "- name: Al\n- name: BoB\n");
        editing.refuses(old + "{low: bob, size: 4, name: BoB}]");
    }

    @Test
    void aComputedKeyIsRenamedAndAdded() {
        Editing editing = Editing.of("select {lower($k): $v} where {$k: $v} in $db", "HOME: a\n");
        editing.gives("path: a", "PATH: a\n");
        editing.gives("{home: a, path: b}", "HOME: a\npath: b\n");
        Editing.of("select {lower($n): $v} where {[]: {name: $n, value: $v}} in $db", "- name: A\n  value: 1\n")
                .gives("{a: 1, b: 2}", "- name: A\n  value: 1\n- name: b\n  value: 2\n");
    }

    @Test
    void eachSplitIsAWayThatTheReportLists() {
        Editing editing = Editing.of("select {v: {$a ^ \" \" ^ $b}} where {a: $a, b: $b} in $db", "{a: Ann, b: Lee}");
        assertThat(editing.put("v: Mary Jo Kim").get().report().mkString("\n"))
                .contains("\"Mary\"", "\"Jo Kim\"", "\"Mary Jo\"", "\"Kim\"");
    }

    @Test
    void theNamesAreLabelsWithoutAParenthesis() {
        Editing.of("select {int: {length: $x}} where {trim.lower: $x} in $db", "trim: {lower: 1}")
                .gives("int: {length: 2}", "trim: {lower: 2}");
    }

    @Test
    void anSfunHidesTheFunction() {
        String sfun = "let sfun trim({keep: $g}) = {kept: $g} in ";
        Editing.of(sfun + "trim($db)", "{keep: 1, drop: 2}").gives("kept: 3", "{keep: 3, drop: 2}");
        assertThatThrownBy(() -> Transformation.compile(sfun + "{trim($db)}"))
                .hasMessageContaining("`trim` is an sfun here");
    }
}
