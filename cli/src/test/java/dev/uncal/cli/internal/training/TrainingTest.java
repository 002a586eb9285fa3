package dev.uncal.cli.internal.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingTest {
    /** The launcher hides a failure, which would only show as a slow start. */
    @Test
    void everyCommandSucceeds(@TempDir Path folder) throws IOException {
        new Training(folder).run();

        assertThat(folder.resolve("shop.yaml")).content().contains("postgres:16", "Graz", "age: 72", "8443");
        assertThat(folder.resolve("shop.json")).content().contains("postgres:16", "Graz", "8443");
    }
}
