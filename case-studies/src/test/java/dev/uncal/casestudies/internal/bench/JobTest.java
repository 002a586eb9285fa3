package dev.uncal.casestudies.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.casestudies.internal.speed.Job;
import dev.uncal.cli.internal.Cli;
import dev.uncal.cli.internal.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JobTest {
    @ParameterizedTest
    @EnumSource
    void everyEditThatTheBenchmarkTimesIsPut(Job job, @TempDir Path folder) throws IOException {
        StringBuilder source = new StringBuilder();
        job.writeSource(1000, source);
        String file = Files.writeString(folder.resolve("source." + job.format()), source)
                .toString();
        String view = uncal(job, "get", List.of(file));
        for (Job.Change change : Job.Change.values()) {
            Path edited = Files.writeString(folder.resolve("view." + job.format()), job.edit(change, view));

            assertThat(uncal(job, "put", Processes.joined(List.of(file, edited.toString()), job.choices(change))))
                    .as("%s", change)
                    .isNotEqualTo(source.toString());
        }
    }

    private static String uncal(Job job, String command, List<String> operands) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), out, err, Path.of(""), Map.of(), false);
        List<String> words = Processes.joined(List.of(command, job.query().toString()), operands);
        int exit = Cli.run(console, Processes.joined(words, job.options()).toArray(String[]::new));
        assertThat(exit).as(err.toString(UTF_8)).isZero();
        return out.toString(UTF_8);
    }
}
