package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.diagnostic.Diagnostic;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import java.nio.charset.StandardCharsets;

/** A view of a YAML source that is edited, and put back into today's source. Texts are in YAML's flow style. */
record Editing(String program, String source, String today, PutOptions options) {
    static final String STAFF =
            "(* uncal: on-delete $u *) select {[]: {name: $n, role: $r}} where {[]: $u} in $db, {name: $n, role: $r} in $u";

    static Editing of(String program, String source) {
        return new Editing(program, source, source, PutOptions.DEFAULT);
    }

    Editing meanwhile(String changed) {
        return new Editing(program, source, changed, options);
    }

    Editing with(PutOptions chosen) {
        return new Editing(program, source, today, chosen);
    }

    Either<Refusal, Update> put(String edited) {
        Transformation transformation = Transformation.compile(program);
        Document base = Documents.read(
                "base.yaml", transformation.get(read("s.yaml", source)).bytes(WriteOptions.DEFAULT));
        return transformation.get(read("s.yaml", today)).put(read("v.yaml", edited), options.withBase(base));
    }

    /** Checks the new source, and gives the warnings. */
    Seq<String> gives(String edited, String expected) {
        Either<Refusal, Update> outcome = put(edited);
        assertThat(outcome.fold(Refusal::toString, update -> update.document().text()))
                .isEqualTo(expected);
        return outcome.get().warnings().map(Diagnostic::message);
    }

    Refusal refuses(String edited) {
        return put(edited)
                .swap()
                .getOrElseThrow(update -> new AssertionError(update.document().text()));
    }

    private static Document read(String name, String text) {
        return Documents.read(name, text.getBytes(StandardCharsets.UTF_8));
    }
}
