package dev.uncal.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldersTest extends Workspace {
    private static final String WEB = "kind: App\nname: web\ngo: 1.20  # pinned\n---\nkind: Port\nname: web\n";
    private static final String API = "# the API\nkind: App\nname:   api\n";
    private static final String JOB = "{\"kind\": \"Job\", \"name\": \"nightly\"}\n";
    private static final String ROWS =
            "(* uncal: on-delete $f *) select {[]: {file: $f, kind: $k, name: $n}} where {$f: {kind: $k, name: $n}} in $db";
    private static final String XMI =
            "<lib:Lib xmlns:xmi=\"http://www.omg.org/XMI\" xmi:version=\"2.0\" xmlns:lib=\"lib\">\n";

    @BeforeEach
    void layOut() throws IOException {
        Files.createDirectories(folder.resolve("d/sub"));
        write("d/web.yaml", WEB);
        write("d/sub/api.yml", API);
        write("d/job.json", JOB);
        write("p.unql", ROWS);
    }

    /** Takes a view, replaces a pattern in it, and puts it in place. */
    private void edit(int exit, String pattern, String typed, String putFlags, String readFlags) throws IOException {
        uncal(0, "get p.unql d -o v.yaml " + readFlags);
        assertThat(read("v.yaml")).containsPattern(pattern);
        write("v.yaml", read("v.yaml").replaceAll(pattern, typed));
        uncal(exit, ("put p.unql d v.yaml --in-place " + readFlags).strip() + " " + putFlags);
    }

    private void edit(int exit, String pattern, String typed, String putFlags) throws IOException {
        edit(exit, pattern, typed, putFlags, "");
    }

    private void assertUntouched() throws IOException {
        assertThat(read("d/web.yaml") + read("d/sub/api.yml") + read("d/job.json"))
                .isEqualTo(WEB + API + JOB);
        assertThat(filesBelow("d")).hasSize(4);
    }

    @Test
    void labelsAreRelativeToOneFolderAndElseAsTyped() throws IOException {
        write("p.unql", "select {[]: $f} where {$f: $d} in $db");
        uncal(0, "get p.unql d --to json");
        assertThat(out).isEqualToIgnoringWhitespace("[\"job.json\", \"sub/api.yml\", \"web.yaml\", \"web.yaml\"]");
        uncal(0, "get p.unql d/sub d/job.json d/job.json p.unql --to json");
        assertThat(out).isEqualToIgnoringWhitespace("[\"d/job.json\", \"d/sub/api.yml\"]");
        uncal(0, "get p.unql d/job.json --files");
        assertThat(out).isEqualToIgnoringWhitespace("[\"d/job.json\"]");
    }

    @Test
    void aPutWritesOnlyTheFilesThatChangeAndTypedTextArrives() throws IOException {
        Files.setLastModifiedTime(folder.resolve("d/job.json"), FileTime.fromMillis(0));
        write("p.unql", "select $db");
        edit(0, "(?s)name: api(.*)1\\.20", "name: 'rest' # renamed$11.30", "");
        assertThat(read("d/web.yaml")).isEqualTo(WEB.replace("1.20", "1.30"));
        assertThat(read("d/sub/api.yml"))
                .startsWith("# the API\nkind: App\nname:   ")
                .contains("rest", "# renamed");
        assertThat(Files.getLastModifiedTime(folder.resolve("d/job.json")).toMillis())
                .isZero();
        assertThat(err).contains("web.yaml:3:5", "api.yml:3:9");
    }

    @Test
    void aViewInTheFolderIsNoPartOfIt() throws IOException {
        write("p.unql", "select $db");
        uncal(0, "get p.unql d -o d/v.json");
        uncal(0, "get p.unql d -o d/v.json");
        assertThat(read("d/v.json")).doesNotContain("v.json");
        uncal(0, "put p.unql d d/v.json --in-place");
        assertThat(err).contains("nothing to put back");
        uncal(2, "get p.unql d/web.yaml d/job.json -o d/job.json");
        assertThat(read("d/job.json")).isEqualTo(JOB);
    }

    @Test
    void aPutNeedsToBeToldWhereItGoes() throws IOException {
        uncal(0, "get p.unql d -o v.yaml");
        uncal(2, "put p.unql d v.yaml -o x.yaml");
        assertThat(err).contains("needs --in-place or --dry-run");
    }

    @Test
    void anEditFindsItsRecordThoughTheFolderHasGainedAFile() throws IOException {
        uncal(0, "get p.unql d -o v.yaml");
        write("d/a.yaml", "kind: App\nname: first\n");
        write("v.yaml", read("v.yaml").replace("name: api", "name: rest"));
        uncal(0, "put p.unql d v.yaml --in-place");
        assertThat(read("d/sub/api.yml")).isEqualTo(API.replace("api", "rest"));
        assertThat(read("d/a.yaml")).isEqualTo("kind: App\nname: first\n");
    }

    @Test
    void documentsComeAndGoAndMoveWithoutLeave() throws IOException {
        edit(0, "\\z", "- {file: sub/api.yml, kind: Key, name: k}\n", "");
        assertThat(read("d/sub/api.yml")).isEqualTo(API + "---\nkind: Key\nname: k\n");
        edit(0, "- file: sub/api.yml\n  kind: Key\n  name: k\n", "", "");
        assertThat(read("d/sub/api.yml")).isEqualTo(API);
        edit(0, "web.yaml(\n  kind: App)", "sub/api.yml$1", "");
        assertThat(read("d/sub/api.yml")).isEqualTo(API + "---\nkind: App\nname: web\ngo: 1.20 # pinned\n");
        assertThat(read("d/web.yaml")).isEqualTo("kind: Port\nname: web\n");
    }

    @Test
    void rowsAtTheEndOfATableGoToTheirFiles() throws IOException {
        uncal(0, "get p.unql d -o v.csv");
        write("v.csv", read("v.csv") + "web.yaml,Key,w\nsub/api.yml,Key,a\n");
        uncal(0, "put p.unql d v.csv --in-place --strict");
        assertThat(read("d/web.yaml")).isEqualTo(WEB + "---\nkind: Key\nname: w\n");
        assertThat(read("d/sub/api.yml")).isEqualTo(API + "---\nkind: Key\nname: a\n");
    }

    @Test
    void filesComeAndGoOnlyWithLeave() throws IOException {
        Files.setPosixFilePermissions(folder.resolve("d/sub/api.yml"), PosixFilePermissions.fromString("rw-------"));
        String pattern = "(?s).*nightly\n(.*)sub/api.yml(.*)";
        String typed = "$1t/api.yaml$2- {file: x/y/new.json, kind: New, name: fresh}\n";
        edit(1, pattern, typed, "--key name+kind --on-replace new");
        assertThat(err).contains("--allow-file-changes", "new.json", "job.json", "api.yaml");
        assertUntouched();
        uncal(0, "put p.unql d v.yaml --in-place --key name+kind --on-replace new --allow-file-changes");
        assertThat(read("d/t/api.yaml")).isEqualTo(API);
        assertThat(Files.getPosixFilePermissions(folder.resolve("d/t/api.yaml")))
                .hasSize(2);
        assertThat(read("d/x/y/new.json")).isEqualToIgnoringWhitespace("{\"kind\": \"New\", \"name\": \"fresh\"}");
        assertThat(folder.resolve("d/job.json")).doesNotExist();
        assertThat(folder.resolve("d/sub/api.yml")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ../x.json      | straight down
            /x.json        | straight down
            sub/../x.json  | straight down
            away/x.json    | in the way
            out.json       | in the way
            .x.json        | hidden
            gen.json       | .gitignore
            x.txt          | does not tell its format
            job.json       | only one document
            """)
    void aNewFileMustBeOneThatTheFolderWouldHave(String name, String reason) throws IOException {
        write("d/.gitignore", "gen.*\n");
        Files.createSymbolicLink(folder.resolve("d/away"), Path.of(".."));
        Files.createSymbolicLink(folder.resolve("d/out.json"), Path.of("../x.json"));
        edit(1, "\\z", "- {file: " + name + ", kind: New, name: fresh}\n", "--allow-file-changes");
        assertThat(err).contains(reason);
        assertThat(folder.resolve("x.json")).doesNotExist();
        assertThat(filesBelow("d")).hasSize(7);
    }

    @Test
    void allUnreadableFilesAreListedWithTheirLines() throws IOException {
        write("d/bad.yaml", "a: 1\nb: ]\n");
        write("d/sub/worse.json", "{\n\n  nope\n");
        uncal(2, "get p.unql d");
        assertThat(err).contains("2 files cannot be read", "bad.yaml:2:", "worse.json:3:", "--skip-unreadable");
        uncal(0, "get p.unql d --skip-unreadable --quiet");
        assertThat(err).contains("bad.yaml:2:", "worse.json:3:");
        assertThat(out).contains("nightly");
    }

    @Test
    void aReferenceIsEditedInItsFileAndFollowsItsTarget() throws IOException {
        write("d/job.json", "{\"of\": {\"$ref\": \"sub/api.yml#/name\"}}\n");
        write("p.unql", "select {of: $n} where {`job.json`.of: $n} in $db");
        edit(0, "api", "rest", "", "--follow-refs");
        assertThat(read("d/sub/api.yml")).isEqualTo(API.replace("api", "rest"));
        write("p.unql", "select {[]: $f} where {$f: $d} in $db");
        edit(1, "- sub/api.yml\n", "", "--allow-file-changes", "--follow-refs");
        assertThat(err).contains("this $ref would lead nowhere");
        edit(0, "sub/api.yml", "my api.yml", "--allow-file-changes", "--follow-refs");
        assertThat(read("d/job.json")).contains("\"my%20api.yml#/name\"");
    }

    @Test
    void anHrefIsEditedInItsFileAndIsNeverMisled() throws IOException {
        write("lib.km3", """
                package lib { datatype String;
                  class Lib { reference books[*] ordered container : Book; reference likes[*] : Book; }
                  class Book { attribute title : String; } }
                """);
        String books = XMI + "  <books title=\"A\"/>\n  <books title=\"B\"/>\n  <books title=\"C\"/>\n</lib:Lib>\n";
        write("d/a.xmi", XMI + "  <likes href=\"sub/b.xmi#//@books.1\"/>\n</lib:Lib>\n");
        write("d/sub/b.xmi", books);
        String reading = "--follow-refs --schema lib.km3 --include *.xmi";
        write("p.unql", "select {[]: $t} where {`a.xmi`.Lib.likes.Book.title.String: $t} in $db");
        edit(0, "B", "Q", "", reading);
        assertThat(read("d/sub/b.xmi")).isEqualTo(books.replace("\"B\"", "\"Q\""));
        write("p.unql", "select {[]: $t} where {_.Lib: {books: $b}} in $db, {Book.title.String: $t} in $b");
        edit(1, "- A\n", "", "--on-delete $b", reading);
        assertThat(err).contains("would lead to another object");
        edit(0, "- C\n", "", "--on-delete $b", reading);
        assertThat(read("d/sub/b.xmi")).contains("\"A\"", "\"Q\"").doesNotContain("\"C\"");
    }
}
