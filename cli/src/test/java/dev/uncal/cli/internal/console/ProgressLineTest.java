package dev.uncal.cli.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.control.Option;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    @Test
    void longWorkShowsItsPhaseAndThenClearsTheLine() {
        Phases phases = phases(Duration.ZERO);
        phases.expect(2);
        phases.run("read", () -> {});
        phases.run("get", () -> {});

        assertThat(screen.toString(UTF_8)).contains("read   0%", "get  50%").endsWith("\r\u001B[K");
    }

    @Test
    void shortWorkShowsNothing() {
        phases(Duration.ofHours(1)).run("read", () -> {});

        assertThat(screen.size()).isZero();
    }

    private Phases phases(Duration patience) {
        return new Phases(Option.some(new ProgressLine(new PrintStream(screen, true, UTF_8), patience)));
    }
}
