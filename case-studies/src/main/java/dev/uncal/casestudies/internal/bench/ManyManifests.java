package dev.uncal.casestudies.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times {@code uncal set} on a folder of manifests, beside a loop of {@code yq -i} and beside a folder ten times as large. */
record ManyManifests(ProcessPeers peers, int count) {
    private static final int FILES_PER_FOLDER = 100;

    /** No manifest starts with as many, and each run sets one more, so every run writes every file. */
    private static final int FIRST_REPLICAS = 10;

    private static final String YQ_LOOP =
            "for f in \"$1\"/*/*.yaml; do \"$0\" -i \".spec.replicas = $2\" \"$f\" || exit; done";

    void measure(String yq) throws IOException {
        Path few = generate("few", count);
        Path many = generate("many", 10 * count);
        Path theirs = generate("theirs", count);
        peers.table().head("Measure", "uncal", "Beside", "Ratio", "Target");
        boolean hasYq = peers.hasYq(yq);
        List<Processes.Cost> fewRuns = new ArrayList<>();
        List<Processes.Cost> manyRuns = new ArrayList<>();
        List<Processes.Cost> yqRuns = new ArrayList<>();
        for (int replicas = FIRST_REPLICAS; replicas < FIRST_REPLICAS + peers.runs(); replicas++) {
            fewRuns.add(set(few, count, replicas));
            manyRuns.add(set(many, 10 * count, replicas));
            if (hasYq) {
                yqRuns.add(
                        peers.processes().time(List.of("sh", "-c", YQ_LOOP, yq, theirs.toString(), "" + replicas), 1));
                for (int item = 0; item < count; item++) {
                    Answers.requireSameDocument("yq", file(few, item), Files.readAllBytes(file(theirs, item)));
                }
            }
        }
        if (hasYq) {
            row(Markdown.count(count) + " manifests, beside a loop of `yq -i`", fewRuns, yqRuns, "0.25×");
        }
        row(Markdown.count(10L * count) + " manifests, beside " + Markdown.count(count), manyRuns, fewRuns, "12×");
    }

    private Path generate(String name, int files) throws IOException {
        Path folder = peers.processes().file(name);
        for (int item = 0; item < files; item++) {
            Files.createDirectories(file(folder, item).getParent());
            Files.writeString(file(folder, item), Deployments.manifest(item, 1 + item % 5));
        }
        return folder;
    }

    private static Path file(Path folder, int item) {
        return folder.resolve("team-" + item / FILES_PER_FOLDER).resolve("service-" + item + ".yaml");
    }

    private Processes.Cost set(Path folder, int files, int replicas) throws IOException {
        Processes.Cost cost = peers.processes()
                .time(
                        List.of(
                                Processes.UNCAL,
                                "set",
                                "spec.replicas",
                                "" + replicas,
                                folder.toString(),
                                "--in-place"),
                        1);
        for (int item = 0; item < files; item++) {
            Answers.requireSame(
                    "uncal set", Files.readString(file(folder, item)).equals(Deployments.manifest(item, replicas)));
        }
        return cost;
    }

    private void row(String measure, List<Processes.Cost> ours, List<Processes.Cost> others, String target) {
        Processes.Cost cost = Processes.Cost.median(ours);
        Processes.Cost other = Processes.Cost.median(others);
        peers.table()
                .row(
                        "`set` on " + measure,
                        cost.show(),
                        other.show(),
                        cost.withoutMemory().showRatioTo(other),
                        target);
    }
}
