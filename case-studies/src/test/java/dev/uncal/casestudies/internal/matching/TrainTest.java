package dev.uncal.casestudies.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.matching.Match;
import dev.uncal.matching.ModelSpace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TrainTest {
    private static final Railway RAILWAY = Railways.generate(30_000, 1);
    private static final ModelSpace SPACE = RAILWAY.load();
    private static final GremlinPeer PEER = new GremlinPeer(RAILWAY);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void eachQueryFindsWhatGremlinFinds(TrainQuery query) {
        List<Match> matches = SPACE.matcher().matches(query.pattern()).toList();

        assertThat(matches).isNotEmpty();
        assertThat(GremlinPeer.agree(matches, PEER.matches(query))).isTrue();
        assertThat(GremlinPeer.agree(matches.subList(1, matches.size()), PEER.matches(query)))
                .isFalse();
    }

    @Test
    void aFolderOfCsvFilesIsRead() throws IOException {
        write("Segment", "\"7\",\"-3\"\r\n\"8\",\"5\"\r\n");
        write("connectsTo", "\"8\",\"7\"\r\n");

        Railway railway = RailwayCsv.read(folder);

        assertThat(railway.nodes())
                .containsExactly(new Railway.Node("7", "Segment", "-3"), new Railway.Node("8", "Segment", "5"));
        assertThat(railway.edges()).containsExactly(new Railway.Edge(1, Railway.Reference.CONNECTS_TO, 0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Segment | 7,long | m-Segment.csv:2: the length 'long' is no whole number",
                "Segment | 7 | m-Segment.csv:2: field 2 is missing",
                "exit | 1,2 | m-exit.csv:2: no node has the id 1",
                "copy-exit | 1,2 | must have one file *-exit.csv, but has 2"
            })
    void aBadFileIsNamed(String type, String line, String message) throws IOException {
        write(type, line);

        assertThatThrownBy(() -> RailwayCsv.read(folder))
                .isInstanceOf(UncalException.class)
                .hasMessageContaining(message);
    }

    @BeforeEach
    void writeEmptyFiles() throws IOException {
        for (String type : Railway.NODE_TYPES) {
            write(type, "");
        }
        for (Railway.Reference type : Railway.Reference.values()) {
            write(type.label, "");
        }
    }

    private void write(String type, String rows) throws IOException {
        Files.writeString(folder.resolve("m-" + type + ".csv"), "headings\n" + rows);
    }
}
