package dev.uncal.casestudies.internal.bench;

import dev.uncal.casestudies.internal.speed.Job;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A job's files at one size, and the commands that get its view and put one edit back. */
final class RoundTrip {
    final Path source;
    final Path view;
    private final Path edited;
    private final Path updated;
    private final Job job;

    RoundTrip(Job job, int edges, Processes processes) throws IOException {
        this.job = job;
        source = processes.file("source." + job.format());
        view = processes.file("view." + job.format());
        edited = processes.file("edited." + job.format());
        updated = processes.file("updated." + job.format());
        try (Writer out = Files.newBufferedWriter(source)) {
            job.writeSource(edges, out);
        }
    }

    List<String> get(String... more) {
        return command("get", List.of("-o", view.toString()), more);
    }

    /** Edits a copy of the view that {@link #get} wrote, which serves as its base. */
    List<String> put(Job.Change change) throws IOException {
        Files.writeString(edited, job.edit(change, Files.readString(view)));
        List<String> files = List.of(edited.toString(), "--base", view.toString(), "-o", updated.toString());
        return command("put", Processes.joined(files, job.choices(change)));
    }

    boolean sourceWasUpdated() throws IOException {
        return Files.mismatch(source, updated) >= 0;
    }

    private List<String> command(String name, List<String> files, String... more) {
        return Stream.of(
                        List.of(Processes.UNCAL, name, job.query().toString(), source.toString()),
                        files,
                        job.options(),
                        List.of(more))
                .flatMap(List::stream)
                .toList();
    }
}
