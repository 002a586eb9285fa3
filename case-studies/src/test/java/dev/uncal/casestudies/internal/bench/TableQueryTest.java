package dev.uncal.casestudies.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.api.Documents;
import dev.uncal.api.Transformation;
import dev.uncal.api.WriteOptions;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TableQueryTest {
    @ParameterizedTest
    @EnumSource
    void theViewIsTheOneThatTheBenchmarkExpects(TableQuery job) {
        List<TableQuery.Player> players = TableQuery.players(600);
        byte[] source = TableQuery.source(players).getBytes(UTF_8);

        byte[] view = Transformation.compile(job.query)
                .get(Documents.read("players.json", source))
                .bytes(WriteOptions.DEFAULT);

        assertThat(job.isAnswer(new String(view, UTF_8), players)).isTrue();
        assertThat(job.isAnswer(new String(view, UTF_8), TableQuery.players(700)))
                .isFalse();
    }
}
