package dev.uncal.api.internal.program;

import dev.uncal.api.internal.files.LinkedFileReader;
import dev.uncal.api.internal.files.ReadableFolders;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.format.LinkedFiles;
import dev.uncal.lang.format.ReadSettings;
import io.vavr.control.Option;
import java.nio.file.Path;

/** Gives a format what it cannot do alone: to evaluate UnCAL, and to read the files that a document refers to. */
public final class ReadContext {
    private ReadContext() {}

    /** The settings for one document, which can refer to other files only if it is a file itself. */
    public static ReadSettings complete(ReadSettings settings, Option<Path> file, ReadableFolders readable) {
        Limits limits = settings.limits();
        return settings.withEvaluator(closed -> CompiledProgram.evaluate(closed, limits))
                .withFiles(file.<LinkedFiles>map(path -> new LinkedFileReader(path, readable, limits))
                        .getOrElse(LinkedFiles.NONE));
    }
}
