package dev.uncal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.UncalException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Variables in paths, and the places where parameters, defaults, order and updates meet. */
class FormsTogetherTest {
    private static final String JOBS = "jobs:\n  a: {os: x, v: 3}\n  b: {os: z}\nrun: [b, c]\n";
    private static final String ROWS = " where {jobs.$k: $j} in $db, optional {v: $n} in $j";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        select $o where {jobs.$p.os: $o} in $db                                    ; b  ; z
        select {[]: $o} where {_*.($p|a).os: $o} in $db                            ; b  ; [x,z]
        remove jobs.$p -> $g in $db                                                ; a  ; {jobs:{b:{os:z}},run:[b,c]}
        remove $p -> $g in $db                                                     ; jobs ; {run:[b,c]}
        select $r where {run.[$p]: $r} in $db                                      ; -1 ; c
        select (remove [$p] -> $g in $r) where {run: $r} in $db                    ; 0  ; [c]
        select {[]: $r} where {run.[]: $r} in $db, order by $r desc, limit $p      ; 1  ; [c]
        select (select $r where {run.[]: $r} in $db limit $p) ?? 7                 ; 0  ; 7
        select {$k: $o} where {jobs.$k.os: $o} in $db                              ;    ; {a:x,b:z}
        select {$k: (select $o where {jobs.$k.os: $o} in $db)} where {jobs.$k} in $db ; ; {a:x,b:z}
        select {$r: $o ?? 0} where {run.[]: $r} in $db, optional {jobs.$r.os: $o} in $db ; ; {b:z,c:0}
        select {$r: (select $o ?? 0 where optional {jobs.$r.os: $o} in $db)} where {run.[]: $r} in $db ; ; {b:z,c:0}
        replace jobs.$k.os -> $g by $k in $db where $k != b                        ;    ; {jobs:{a:{os:a,v:3},b:{os:z}},run:[b,c]}
        select (remove jobs.$r -> $g in $db) where {run.[0]: $r} in $db            ;    ; {jobs:{a:{os:x,v:3}},run:[b,c]}
        remove $g where {jobs.$k.os: $g} in $db, $k = a                            ;    ; {jobs:{a:{v:3},b:{os:z}},run:[b,c]}
        select {[]: $k} ROWS order by $n ?? 1                                      ;    ; [b,a]
        select {[]: $k} ROWS, $n ?? 1 < 2                                          ;    ; [b]
        select {$k: {($n ?? 1) * 2}} ROWS                                          ;    ; {a:6,b:2}
        select {[]: $k} ROWS, max(select $m where {v: $m} in $j) ?? 0 = 0          ;    ; [b]
        """)
    void forward(String query, String argument, String expected) {
        for (Optimization level : Optimization.values()) {
            CompileOptions options = CompileOptions.DEFAULT.withOptimization(level);
            Transformation program = Transformation.compile(
                    "q", query.replace("ROWS", ROWS), argument == null ? options : options.withArgument("p", argument));

            assertThat(shown(program)).isEqualTo(expected);
            assertThat(shown(Transformation.compile(program.uncal()))).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        select $g where {jobs.($k|a): $g} in $db           ; cannot stand among alternatives
        remove _*.$k.os -> $g in $db                       ; at this place of an update's path
        remove jobs.$k.os? -> $g in $db                    ; at this place of an update's path
        select $k where {$k: {}} in $db limit $k           ; a number or a parameter belongs here
        select $db limit $p                                ; `$p` is "-1"
        """)
    void mistakes(String query, String message) {
        assertThatThrownBy(() -> Transformation.compile("q", query, CompileOptions.DEFAULT.withArgument("p", "-1")))
                .hasMessageContaining(message);
    }

    @Test
    void aMisspeltVariableIsNotTakenForAParameter() {
        for (String program : new String[] {"select $bd", "{a: $bd}"}) {
            assertThatThrownBy(() -> Transformation.compile(program))
                    .isInstanceOfSatisfying(
                            UncalException.class,
                            failure -> assertThat(failure.diagnostic().hints()).containsExactly("did you mean `$db`?"));
        }
    }

    @Test
    void aStepIsEditedLikeALabelVariable() {
        Editing systems = Editing.of("select {$k: $o} where {jobs.$k.os: $o} in $db", JOBS);
        systems.gives("{c: x, b: w}", JOBS.replace("a:", "c:").replace("z", "w"));
        Editing.of("select {[]: {job: $r, v: $n}} where {run.[0]: $r} in $db, optional {jobs.$r.v: $n} in $db", JOBS)
                .gives("[{job: b, v: 4}]", JOBS.replace("os: z", "os: z, v: 4"));
    }

    @Test
    void aDefaultThatIsTheSortKeyIsEdited() {
        Editing.of("select {$k: $n ?? 1}" + ROWS + " order by $n ?? 1", JOBS)
                .gives("{b: 5, a: 3}", JOBS.replace("os: z", "os: z, v: 5"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        remove b -> $g in $db                           ; {a: {v: 1}, b: {v: 3}}
        delete b -> $g in $db                           ; {a: {v: 1}, b: {v: 3}}
        select {$k: $v} where {$k: $v} in $db, $k != b  ; {a: {v: 1}, b: {v: 3}}
        """)
    void aHiddenKeyCannotBeAddedAgain(String query, String edited) {
        assertThat(Editing.of(query, "{a: {v: 1}, b: {v: 2}}\n").refuses(edited).toString())
                .contains("the source has that key already, and the program hides it");
    }

    @Test
    void aKeyThatWouldBeHiddenIsNotReadAsAValue() {
        assertThat(Editing.of("remove b -> $g in $db", "a: 1\n")
                        .refuses("{a: 1, b: 2}")
                        .toString())
                .contains("cannot insert b: 2", "no source would make the program give that there");
    }

    @Test
    void roundTripFollowsNoRecordByANameThatWasEditedElsewhere() {
        Transformation program =
                Transformation.compile("select {[]: {name: $n, loud: upper($n)}} where {[].name: $n} in $db");
        Document source =
                yaml("- {name: web, pin: 1}\n- {name: api, pin: 2}\n- {name: job, pin: 3}\n- {name: db, pin: 4}\n");

        assertThat(program.roundTrip(source, PutOptions.DEFAULT, RoundTripOptions.DEFAULT)
                        .brokenLaws())
                .isEmpty();
    }

    private static String shown(Transformation program) {
        byte[] view = program.get(yaml(JOBS)).bytes(WriteOptions.DEFAULT.withFormat("json"));
        return new String(view, UTF_8).replaceAll("[\\s\"]", "");
    }

    private static Document yaml(String text) {
        return Documents.read("s.yaml", text.getBytes(UTF_8));
    }
}
