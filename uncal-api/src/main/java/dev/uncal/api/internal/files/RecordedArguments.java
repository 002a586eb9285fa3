package dev.uncal.api.internal.files;

import dev.uncal.api.io.FileTransaction;
import dev.uncal.api.io.InputFiles;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.internal.syntax.Parameters;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The arguments with which a view was taken, kept beside its base. The views of two records can be equal, so nothing else
 * tells that a put with other arguments would edit the wrong one.
 */
public record RecordedArguments(List<String> lines) {
    private static final String HEADER = "uncal arguments 1";
    private static final int LONGEST_SHOWN = 200;

    public static RecordedArguments of(Parameters used) {
        return new RecordedArguments(used.values().toList().map(given -> "$" + given._1() + " = " + given._2()));
    }

    /** Adds them to the transaction that writes a view's base. */
    public void keep(FileTransaction files, Path view) {
        Path file = HiddenFiles.arguments(view);
        if (lines.isEmpty()) {
            files.remove(file);
        } else {
            files.writeLike(file, lines.mkString(HEADER + "\n", "\n", "\n").getBytes(StandardCharsets.UTF_8), view);
        }
    }

    /** Why a view cannot be put with these arguments, if it was taken with others. */
    public Option<Diagnostic> objection(Path view, Limits limits) {
        Path file = HiddenFiles.arguments(view);
        if (!Files.isRegularFile(file) || !Files.exists(HiddenFiles.base(view))) {
            return Option.none();
        }
        List<String> stored = List.ofAll(new String(InputFiles.read(file, limits), StandardCharsets.UTF_8).lines());
        if (!stored.headOption().contains(HEADER)) {
            throw UncalException.badInput(Diagnostic.of(file + ": this does not start with `" + HEADER + "`")
                    .withNote("the file tells with which arguments " + view + " was taken")
                    .withHint("delete it to put the view without that check"));
        }
        List<String> then = stored.tail();
        return Option.when(
                !then.equals(lines),
                () -> Diagnostic.of(view + " was taken with other arguments, so its edits may be meant for other data")
                        .withNote("the get had " + shown(then.removeAll(lines)))
                        .withNote("this put has " + shown(lines.removeAll(then)))
                        .withHint("give the arguments of the get; or, to make what these select equal to this view,"
                                + " use --no-base"));
    }

    private static String shown(List<String> some) {
        String text = some.isEmpty() ? "no such argument" : some.mkString(", ");
        return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    }
}
