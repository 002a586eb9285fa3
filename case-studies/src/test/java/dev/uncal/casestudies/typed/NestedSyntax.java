package dev.uncal.casestudies.typed;

import dev.uncal.casestudies.typed.WrittenItem.Form;
import dev.uncal.casestudies.typed.WrittenItem.Word;
import io.vavr.collection.List;
import java.util.Random;

/** The formats of keys, colons and brackets. JSON is written as the part of YAML that has no blocks. */
enum NestedSyntax implements TestedSyntax {
    YAML("yaml", "#", yaml()),
    JSON("jsonc", "//", json());

    private final String extension;
    private final String marker;

    @SuppressWarnings("ImmutableEnumChecker") // Vavr's lists are immutable.
    private final Vocabulary vocabulary;

    NestedSyntax(String extension, String marker, Vocabulary vocabulary) {
        this.extension = extension;
        this.marker = marker;
        this.vocabulary = vocabulary;
    }

    @Override
    public String extension() {
        return extension;
    }

    @Override
    public Vocabulary vocabulary() {
        return vocabulary;
    }

    String comment(String note) {
        return marker + " " + note;
    }

    @Override
    public String write(WrittenItem root, AuthorHabits habits, Random random) {
        return new NestedWriter(this, habits, () -> random.nextInt(5) == 0).file(root);
    }

    @Override
    public OpenText openSource(String text, WrittenItem root, AuthorHabits habits) {
        return new NestedTypist(this, habits, NestedScan.ofSource(this, text, root));
    }

    @Override
    public OpenText openView(String text, WrittenItem root, int copy) {
        return new NestedTypist(this, AuthorHabits.IN_A_VIEW, NestedScan.ofView(this, text, root, copy));
    }

    private static Vocabulary yaml() {
        String others = "0;7;-12;+5;0755;0644;0o17;0x1F;0x1f;3.1;3.10;1.;.5;0.0005;1e3;1E+3;12e4567;-0.0;"
                + "1234567890123456.78;123456789012345678901234567890;.inf;-.INF;.NaN;true;True;FALSE;null;Null;~;";
        String plain = "web;two words;yes;no;On;NO;y;2_000;0X1F;0b11;22:22;2024-03-01;1.2.3;nginx:1.25;a#b;-v;"
                + "café;a, b;${{ env.A }};http://example.org/a?b=c;first line\nsecond line";
        String quoted = "'single';'it''s';'';'0755';'yes';'a: b';\"double\";\"\";\"3.10\";\"no\";\"caf\\u00e9\";"
                + "\"tab\\there\";\"a # b\";\"one\\ntwo\";\"long\nquote\";'folded\nquote'";
        String blocks = "|\nmake\nmake test;|-\none;|+\nkept;>\nfolded\ntext;>-\nsome\n\nmore;|\nif a\n  b\n# fi";
        return new Vocabulary(
                words(others, false).appendAll(words(String.join(";", plain, quoted, blocks), true)),
                List.of("name", "image", "port", "env", "run", "on", "200", "'single'", "\"two words\"", "a.b/c"),
                List.of("!Ref", "!GetAtt", "!Sub", "!vault"),
                List.of(Form.values()),
                true);
    }

    private static Vocabulary json() {
        String others = "0;7;-12;-0;1.5;1.50;3.1;3.10;100;1e2;1E2;1e+2;1.0;0.0005;5e-4;12e4567;-0.0;"
                + "1234567890123456.78;123456789012345678901234567890;true;false;null";
        String strings = "web;;two words;café;caf\\u00e9;caf\\u00E9;a/b;a\\/b;tab\\t;a \\\"b\\\";// no comment;"
                + "\\ud83d\\ude00;3.10;true";
        return new Vocabulary(
                words(others, false)
                        .appendAll(words(strings, true).map(word -> new Word('"' + word.spelling() + '"', true))),
                List.of("name", "image", "port", "env", "run", "200", "two words", "a\\/b", "\\u00e9")
                        .map(key -> '"' + key + '"'),
                List.empty(),
                List.of(Form.SPREAD, Form.INLINE),
                false);
    }

    private static List<Word> words(String spellings, boolean areStrings) {
        return List.of(spellings.split(";", -1)).map(spelling -> new Word(spelling, areStrings));
    }
}
