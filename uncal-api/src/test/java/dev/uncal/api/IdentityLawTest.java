package dev.uncal.api;

import static dev.uncal.api.Editing.STAFF;
import static dev.uncal.api.PutOptions.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.Tuple;
import io.vavr.collection.List;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentityLawTest {
    private static final String SOURCE = "[{name: Ann, role: dev, pin: 1}, {name: Bob, role: qa, pin: 2}]";
    private static final String REPLACED = "[{name: Cy, role: ops}, {name: Bob, role: qa}]";
    private static final String AS_SAME = "[{name: Cy, role: ops, pin: 1}, {name: Bob, role: qa, pin: 2}]";
    private static final String AS_NEW = "[{name: Cy, role: ops}, {name: Bob, role: qa, pin: 2}]";

    private final Editing staff = Editing.of(STAFF, SOURCE);

    @Test
    void aRecordWhoseEveryValueChangedIsAQuestion() {
        Refusal refusal = staff.refuses(REPLACED);
        assertThat(refusal.toString())
                .contains("way 1: the same record; \"Cy\" keeps pin", "way 2: a new record", "--choose N");
        assertThat(refusal.openChoices()).containsExactly(Tuple.of(1, 2));
    }

    @Test
    void choicesAndRulesAnswerIt() {
        for (PutOptions same :
                List.of(DEFAULT.withChoice(1), DEFAULT.withChoice(1, 1), DEFAULT.withOnReplace("same"))) {
            assertThat(staff.with(same).gives(REPLACED, AS_SAME)).isEmpty();
        }
        for (PutOptions other :
                List.of(DEFAULT.withChoice(2), DEFAULT.withChoice(1, 2), DEFAULT.withOnReplace("new"))) {
            assertThat(staff.with(other).gives(REPLACED, AS_NEW)).isEmpty();
        }
        assertThat(staff.with(DEFAULT.withChoice(3)).refuses(REPLACED).toString())
                .contains("there is no way 3");
    }

    @Test
    void theUserOverridesTheProgram() {
        Editing ruled = Editing.of("(* uncal: on-replace same *)" + STAFF, SOURCE);
        ruled.gives(REPLACED, AS_SAME);
        ruled.with(DEFAULT.withOnReplace("new")).gives(REPLACED, AS_NEW);
        ruled.with(DEFAULT.withChoice(1, 2)).gives(REPLACED, AS_NEW);
        Editing keyed = Editing.of("(* uncal: key name *)" + STAFF, SOURCE);
        String renamed = "[{name: Cy, role: dev}, {name: Bob, role: qa}]";
        assertThat(keyed.gives(renamed, AS_NEW.replace("ops", "dev"))).isEmpty();
        keyed.with(DEFAULT.withKey("role")).gives(renamed, AS_SAME.replace("ops", "dev"));
    }

    @Test
    void aKeyThatTheViewLacksIsPointedOut() {
        String edited = "[{name: Ann, role: ops}, {name: Bob, role: qa}]";
        assertThat(staff.with(DEFAULT.withKey("pin")).gives(edited, SOURCE.replace("dev", "ops")))
                .containsExactly(
                        "warning: the view has no field pin, so its records were paired without a declared key");
        assertThat(staff.with(DEFAULT.withKey("pin,name")).gives(edited, SOURCE.replace("dev", "ops")))
                .isEmpty();
    }

    @Test
    void eachOfSeveralQuestionsHasItsOwnAnswer() {
        String edited = "[{name: Cy, role: ops}, {name: Di, role: pm}]";
        assertThat(staff.with(DEFAULT.withChoice(1))
                        .refuses(edited)
                        .openChoices()
                        .keySet())
                .containsExactly(1, 2);
        assertThat(staff.with(DEFAULT.withChoice(1, 2))
                        .refuses(edited)
                        .openChoices()
                        .keySet())
                .containsExactly(2);
        staff.with(DEFAULT.withChoice(1, 2).withChoice(2, 1))
                .gives(edited, "[{name: Cy, role: ops}, {name: Di, role: pm, pin: 2}]");
    }

    @Test
    void anEditKeepsItsNumberWhateverTheAnswer() {
        Editing unruled = Editing.of(
                STAFF.replace("(* uncal: on-delete $u *)", ""),
                "[{name: Ann, role: dev, pin: 1}, {name: Bob, role: qa, pin: 2}, {name: Di, role: pm, pin: 3}]");
        int deletion = unruled.with(DEFAULT.withChoice(1, 1))
                .refuses(REPLACED)
                .openChoices()
                .single()
                ._1();
        assertThat(unruled.with(DEFAULT.withChoice(2)).refuses(REPLACED).toString())
                .contains("ways to delete [2]", "--choose " + deletion + "=N");
        unruled.with(DEFAULT.withChoice(1, 1).withChoice(deletion, 1)).gives(REPLACED, AS_SAME);
        unruled.with(DEFAULT.withChoice(2).withChoice(deletion, 1)).gives(REPLACED, AS_NEW);
    }

    @Test
    void theAnswerOfANewRecordAlsoSaysHowTheOldOneGoes() {
        Editing unruled = Editing.of(STAFF.replace("(* uncal: on-delete $u *)", ""), SOURCE);
        unruled.with(DEFAULT.withChoice(2)).gives(REPLACED, AS_NEW);
        unruled.with(DEFAULT.withOnReplace("new")).gives(REPLACED, AS_NEW);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            select $db                                                       | [{name: Ann, role: dev}]
            select {[]: $u} where {[]: $u} in $db                            | [{name: Ann, role: dev}]
            select {[]: {name: $n, role: $r}} where {[]: {name: $n, role: $r}} in $db | [{name: Ann, role: dev}] # pin
            select {[]: {name: {$n}, role: {$r}}} where {us.[]: {me.name: {$n}, role: {$r}}} in $db | {us: [{me: {name: Ann}, role: dev}], v: 1}
            select {[]: {name: $n, role: $r}} where {[]: {name: $n, role: $r, paid: true}} in $db | [{name: Ann, role: dev, paid: true}]
            """)
    void nothingIsAskedWhereBothReadingsGiveOneSource(String program, String source) {
        assertThat(Editing.of(program, source)
                        .gives(
                                "[{name: Cy, role: ops}]",
                                source.replace("Ann", "Cy").replace("dev", "ops")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {[]: {me.name: $n, role: $r}} in $db       | [{me: {name: Ann, uid: 7}, role: dev, pin: 1}]                  | pin, me.uid
            {[]: {name: $n, role: $r, age: {$a}}} in $db, $a > 2 | [{name: Ann, role: dev, age: 40}]                     | age
            {us._: {name: $n, role: $r}} in $db        | {us: {u1: {name: Ann, role: dev, pin: 1}}, v: 1}                | pin, its key u1
            {us: $u} in $db, {_: {name: $n, role: $r}} in $u, {name: "Ann"} in {name: $n} | {us: {a: {name: Ann, role: dev, pin: 1}, b: {name: Bo, key: 2}}} | pin
            {[].members.[]: {name: $n, role: $r}} in $db | [{floor: 1, members: [{name: Ann, role: dev, pin: 1}]}]       | pin
            {us.[]: {name: $n, role: $r}} in $db, {keys.[]: {user: $n}} in $db | {us: [{name: Ann, role: dev}], keys: [{user: Ann, secret: x}]} | secret
            {us.[]: {name: $n, role: $r}} in $db, {roles.[]: {id: $r}} in $db | {us: [{name: Ann, role: dev, pin: 1}], roles: [{id: dev, pay: 5}]} | pin
            """)
    void theQuestionNamesWhatIsHiddenOfThatRecordAlone(String where, String source, String hidden) {
        assertThat(Editing.of("select {[]: {name: $n, role: $r}} where " + where, source)
                        .refuses("[{name: Cy, role: ops}]")
                        .toString())
                .contains("than the view shows: " + hidden + "\n");
    }

    @Test
    void theKeyOfAMapThatTheViewLeavesOutIsHiddenData() {
        assertThat(Editing.of(
                                "select {[]: {name: $n, role: $r}} where {_: {name: $n, role: $r}} in $db",
                                "{u1: {name: Ann, role: dev}, u2: {name: Bob, role: qa}}")
                        .refuses(REPLACED)
                        .toString())
                .contains("than the view shows: its key u1\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {users: {$k: $u}} in $db      | {v: 1, users: {u1: {name: Ann, role: dev}}}                 | its key u1
            {users._.info: $u} in $db     | {users: {u1: {info: {name: Ann, role: dev}, pin: 1}}}       | pin, its key u1
            {spec.owner: $u} in $db       | {spec: {v: 1, owner: {name: Ann, role: dev, pin: 1}}}       | pin
            """)
    void theProgramTellsWhereALoneRecordBegins(String where, String source, String hidden) {
        String program = "select {[]: {name: $n, role: $r}} where " + where + ", {name: $n, role: $r} in $u";

        assertThat(Editing.of(program, source)
                        .refuses("[{name: Cy, role: ops}]")
                        .toString())
                .contains("than the view shows: " + hidden + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [java@v5]                     | [{uses: java@v5, with: 2}]
            [git@v5, cache@v4, java@v5]   | [{uses: git@v5, with: 1}, {uses: cache@v4}, {uses: java@v5, with: 2}]
            [java@v5, git@v5]             | [{uses: java@v5, with: 2}, {uses: git@v5, with: 1}]
            [go@v4, node@v4]              | [{uses: go@v4, with: 1}, {uses: node@v4, with: 2}]
            """)
    void aStringIsKnownByTheNameBeforeItsVersion(String edited, String expected) {
        Editing.of(
                        "(* uncal: on-delete $s *) select {[]: $u} where {[]: $s} in $db, {uses: $u} in $s",
                        "[{uses: git@v4, with: 1}, {uses: java@v4, with: 2}]")
                .gives(edited, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {role: $r, user: $n}
            {role: $r, who: {name: $n}}
            {person: {role: $r, name: $n}}
            """)
    void aNameOutweighsARoleWhereverTheViewPutsIt(String row) {
        Editing.of(STAFF.replaceFirst("\\{name: \\$n, role: \\$r}", Matcher.quoteReplacement(row)), SOURCE)
                .gives("[" + row.replace("$r", "dev").replace("$n", "Bob") + "]", "[{name: Bob, role: dev, pin: 2}]");
    }

    @Test
    void aWrappedRecordIsAskedAboutToo() {
        Editing wrapped = Editing.of(
                "select {[]: {person: {name: $n, role: $r}}} where {[]: {name: $n, role: $r}} in $db", SOURCE);

        assertThat(wrapped.refuses("[{person: {name: Cy, role: ops}}, {person: {name: Bob, role: qa}}]")
                        .toString())
                .contains("\"Cy\" keeps pin");
    }

    @Test
    void aLoneValueIsKnownByItsSpellingWhereItsNeighbourGoes() {
        Editing.of("(* uncal: on-delete $u *) select {[]: $n} where {[]: $u} in $db, {name: $n} in $u", SOURCE)
                .gives("[Bobby]", "[{name: Bobby, role: qa, pin: 2}]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $i | {web: app, store: pg}
            {} | {web: {}, store: {}}
            """)
    void aKeyThatWasRenamedAndPutLastIsDeletedWithAWarning(String shown, String edited) {
        Editing services = Editing.of(
                "(* uncal: on-delete $s *) select {$k: " + shown + "} where {$k: $s} in $db"
                        + (shown.equals("$i") ? ", {image: $i} in $s" : ""),
                "{db: {image: pg, volume: data}, web: {image: app}}");

        assertThat(services.put(edited).get().warnings().mkString())
                .contains("store is taken to be a new record, and db is deleted", "volume");
    }

    @Test
    void aRecordThatWasRenamedAndMovedAwayIsDeletedWithAWarning() {
        Editing teams = Editing.of(
                "(* uncal: on-delete $u *) select {$t: (select {[]: {name: $n, role: $r}}"
                        + " where {[]: $u} in $all, {name: $n, role: $r} in $u)} where {$t: $all} in $db",
                "{red: " + SOURCE + ", blue: [{name: Cy, role: pm}]}");
        String edited = "{red: [{name: Bob, role: qa}], blue: [{name: Cy, role: pm}, {name: Zoe, role: dev}]}";

        assertThat(teams.put(edited).get().warnings().mkString()).contains("\"Ann\" is deleted", "pin");
    }

    @Test
    void aMapsKeyIdentifiesItsRecord() {
        Editing images = Editing.of(
                "(* uncal: on-delete $s *) select {$k: $i} where {$k: $s} in $db, {image: $i} in $s",
                "{db: {image: pg, volumes: [data]}, web: {image: app}}");
        assertThat(images.refuses("{store: my, web: app}").toString()).contains("store keeps volumes");
        images.gives("{db: pg, site: php}", "{db: {image: pg, volumes: [data]}, site: {image: php}}");
    }

    @Test
    void whatCannotBeRenamedAndHidesNothingIsReplaced() {
        Editing.of(
                        "select (select {phone: $p} where {tel: $p} in $db) U (select {email: $m} where {mail: $m} in $db)",
                        "{tel: 12}")
                .gives("{email: ann}", "{mail: ann}");
    }

    @Test
    void aRenameWarnsOnlyAmongOtherEdits() {
        Editing cards = Editing.of(STAFF.replace("$r}", "$r, age: $a}"), "[{name: Ann, role: dev, age: 3, pin: 1}]");
        assertThat(cards.gives("[{name: Cy, role: dev, age: 3}]", "[{name: Cy, role: dev, age: 3, pin: 1}]"))
                .isEmpty();
        assertThat(cards.gives("[{name: Cy, role: dev, age: 4}]", "[{name: Cy, role: dev, age: 4, pin: 1}]"))
                .containsExactly("warning: \"Cy\" is taken to be \"Ann\" under a new name, and keeps what the view does"
                        + " not show: pin");
    }

    @Test
    void aRecordThatWasRenamedAndSortedAwayIsDeletedWithAWarning() {
        String bob = "[{name: Bob, role: qa, pin: 2}, ";
        assertThat(staff.gives("[{name: Bob, role: qa}, {name: Zoe, role: dev}]", bob + "{name: Zoe, role: dev}]"))
                .containsExactly(
                        "warning: \"Zoe\" is taken to be a new record, and \"Ann\" is deleted with what the view"
                                + " does not show: pin");
        assertThat(staff.gives("[{name: Bob, role: qa}, {name: Zoe, role: pm}]", bob + "{name: Zoe, role: pm}]"))
                .isEmpty();
    }
}
