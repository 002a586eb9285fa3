package dev.uncal.cli.internal.picture;

import dev.uncal.api.io.FileTransaction;
import dev.uncal.api.io.InputFiles;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.viz.PictureFormat;
import dev.uncal.viz.Renderer;
import dev.uncal.viz.trace.TracePicture;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** The folder that a trace's numbered pictures go to. They replace those of an earlier trace, and nothing else. */
record PictureFolder(Path folder) {
    private static final Pattern OWN_FILE =
            Pattern.compile("\\d{2,3}-(" + TracePicture.NAMES.mkString("|") + ")\\.(svg|png)");

    PictureFolder {
        if (Files.exists(folder)
                ? !Files.isDirectory(folder)
                : folder.toString().matches("(?is).*\\.(svg|png)")) {
            throw UncalException.badInput(Diagnostic.of(folder + ": a trace is many pictures, and this is no folder")
                    .withHint("name a folder, with --to png if you like, or a file that ends in .html"));
        }
    }

    /** Writes all or none, and gives a line about each. */
    Seq<String> write(Seq<TracePicture> pictures, PictureFormat format) {
        String pattern =
                "%0" + (pictures.size() < 100 ? 2 : 3) + "d-%s." + format.name().toLowerCase(Locale.ROOT);
        Seq<Path> files = pictures.zipWithIndex(
                (next, index) -> folder.resolve(String.format(Locale.ROOT, pattern, index + 1, next.name())));
        Renderer renderer = new Renderer();
        FileTransaction writing = new FileTransaction().makeFolder(folder);
        files.zip(pictures)
                .forEach(file -> writing.write(
                        file._1(), renderer.draw(file._2().picture()).bytes(format)));
        earlierPictures().removeAll(files).forEach(writing::remove);
        writing.commit();
        return files.zipWith(
                pictures, (file, next) -> file + "  " + next.picture().title().replace("\n", "; "));
    }

    private List<Path> earlierPictures() {
        if (!Files.exists(folder)) {
            return List.empty();
        }
        return InputFiles.list(folder)
                .filter(file -> OWN_FILE.matcher(file.getFileName().toString()).matches());
    }
}
