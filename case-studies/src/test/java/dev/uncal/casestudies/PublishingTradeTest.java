package dev.uncal.casestudies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.cli.Main;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class PublishingTradeTest {
    private static final Path STUDY = Path.of("publishing-trade").toAbsolutePath();

    @TempDir
    Path folder;

    @Test
    void blocksNeedAtMostATenthOfTheCalls() throws Exception {
        Path uncal = Files.writeString(
                folder.resolve("uncal"),
                "#!/bin/sh\nexec '%s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp '%s' %s \"$@\"\n"
                        .formatted(
                                System.getProperty("java.home"),
                                System.getProperty("java.class.path"),
                                Main.class.getName()));
        Files.setPosixFilePermissions(uncal, PosixFilePermissions.fromString("rwx------"));

        Run run = Run.process(
                folder, List.of("env", "UNCAL=" + uncal, STUDY.resolve("run").toString()));

        assertThat(run.exit()).as(run.out()).isZero();
        Matcher calls = Pattern.compile("(?m)^remote calls: (\\d+) with blocks, (\\d+) without$")
                .matcher(run.out());
        assertThat(calls.find()).as(run.out()).isTrue();
        assertThat(10 * Integer.parseInt(calls.group(1)))
                .isPositive()
                .isLessThanOrEqualTo(Integer.parseInt(calls.group(2)));
        assertThat(STUDY.resolve("README.md")).content(UTF_8).contains(run.out());
    }
}
