package dev.uncal.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class CompletionCommandTest extends Workspace {
    @ParameterizedTest
    @CsvSource({"uncal ro, 1, roundtrip", "uncal put --in-p, 2, --in-place"})
    void bashCompletesCommandsAndTheirOptions(String line, int word, String expected) throws Exception {
        uncal(0, "completion");
        write("uncal.bash", out);
        String script =
                ". ./uncal.bash; COMP_LINE=$1; COMP_WORDS=($1); COMP_CWORD=$2; _complete_uncal; echo \"${COMPREPLY[@]}\"";
        Process bash = new ProcessBuilder("bash", "-c", script, "bash", line, "" + word)
                .directory(folder.toFile())
                .start();

        assertThat(bash.getInputStream()).asString(UTF_8).isEqualTo(expected + "\n");
    }
}
