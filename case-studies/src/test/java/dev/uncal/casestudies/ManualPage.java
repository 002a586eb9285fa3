package dev.uncal.casestudies;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs the examples of one page of the manual, in order, in a scratch folder. docs/contributing.md has the rules. */
final class ManualPage {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```([^\n]*)\n(.*?)^```$");
    private static final Pattern FILE = Pattern.compile("\\bfile=(\\S+)");
    private static final Pattern UNCAL = Pattern.compile("(?:\\./)?uncal( .*)?");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*\n");

    private final Path folder;
    private final StringBuilder java = new StringBuilder();
    private final StringBuilder javaOutput = new StringBuilder();
    private int lastExit;

    ManualPage(Path folder) {
        this.folder = folder;
    }

    void run(String markdown) throws IOException, InterruptedException {
        Matcher block = BLOCK.matcher(markdown);
        while (block.find()) {
            String info = block.group(1).strip();
            String text = block.group(2);
            Matcher file = FILE.matcher(info);
            if (file.find()) {
                Path path = folder.resolve(file.group(1));
                Files.createDirectories(path.getParent());
                Files.writeString(path, text);
            } else if (info.equals("console")) {
                session(text);
            } else if (info.equals("java")) {
                java.append(text);
            } else if (info.equals("text output")) {
                javaOutput.append(text);
            }
        }
        if (!java.isEmpty()) {
            runJava();
        }
    }

    private void session(String text) throws IOException, InterruptedException {
        assertThat(text).startsWith("$ ");
        for (String step : text.substring(2).split("(?m)^\\$ ")) {
            String command = step.substring(0, step.indexOf('\n'));
            Run run = command.equals("echo $?") ? new Run(0, lastExit + "\n", "") : execute(command);
            lastExit = run.exit();
            String shown = step.substring(command.length() + 1);
            compare("$ " + command, run.err() + run.out(), shown);
            assertThat(lastExit).as("the exit code of " + command).isNotEqualTo(70);
        }
    }

    private Run execute(String command) throws IOException, InterruptedException {
        Matcher uncal = UNCAL.matcher(command);
        if (!uncal.matches()) {
            return Run.process(folder, List.of("sh", "-c", command));
        }
        // The shell splits the words, so that quoting means what it means to the reader.
        String splitter = "for word in" + Objects.toString(uncal.group(1), "") + "\ndo printf '%s\\0' \"$word\"; done";
        Run words = Run.process(folder, List.of("sh", "-c", splitter));
        assertThat(words.exit())
                .as("%s must be a plain command, without pipes or redirections", command)
                .isZero();
        return Run.uncal(
                folder,
                "",
                words.out().isEmpty() ? List.of() : List.of(words.out().split("\0")));
    }

    private void runJava() throws IOException, InterruptedException {
        String imports =
                IMPORT.matcher(java).results().map(found -> found.group()).collect(Collectors.joining());
        String statements = IMPORT.matcher(java).replaceAll("");
        Files.writeString(
                folder.resolve("Example.java"),
                imports + "class Example { public static void main(String[] args) throws Exception {\n" + statements
                        + "}}");
        String launcher = String.join(File.separator, System.getProperty("java.home"), "bin", "java");
        Run run = Run.process(
                folder,
                List.of(
                        launcher,
                        "-XX:TieredStopAtLevel=1",
                        "-Dfile.encoding=UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "Example.java"));
        assertThat(run.exit()).as(run.out()).isZero();
        compare("the Java snippets", run.out(), javaOutput.toString());
    }

    private static void compare(String what, String printed, String shown) {
        String pattern = shown.lines()
                .map(line -> line.strip().equals("...") ? "(?s:.*)" : Pattern.quote(line.stripTrailing()) + "\n")
                .collect(Collectors.joining());
        String actual = printed.lines().map(line -> line.stripTrailing() + "\n").collect(Collectors.joining());
        if (!actual.matches(pattern)) {
            assertThat(actual).as(what).isEqualTo(shown);
        }
    }
}
