package dev.uncal.api;

import dev.uncal.api.internal.files.LinkedFileReader;
import dev.uncal.api.internal.program.ProgramFiles;
import dev.uncal.api.io.FilePaths;
import java.nio.file.Path;

/** The files that a view was made from, which no result may replace. */
record RunInputs(Transformation program, Document source, ProgramFiles named) {
    void refuseToOverwrite(Path target) {
        FilePaths.refuseToOverwrite(target, source.file, "the source");
        source.listed.forEach(files -> files.refuseToOverwrite(target));
        refuseToOverwriteAllButSource(target);
    }

    void refuseToOverwriteAllButSource(Path target) {
        // One file of a source may well refer to another.
        if (!source.listed.exists(files -> files.listing.has(target))) {
            LinkedFileReader.refuseToOverwrite(target, source.settings.files());
        }
        program.refuseToOverwrite(target);
        named.refuseToOverwrite(target);
    }
}
