package dev.uncal.cli.internal.sync;

import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.Supplier;

/** Notices when files are saved. It polls, which works on every file system and with every editor's way of saving. */
final class Saves {
    private static final long PAUSE_MILLIS = 200;

    private final Supplier<Seq<Path>> files;
    private Seq<String> known;

    Saves(Supplier<Seq<Path>> files) {
        this.files = files;
        known = look();
    }

    /** Waits until the files have changed and then stood still, so that none is read half written. False if interrupted. */
    boolean awaitNext() {
        Seq<String> previous = known;
        while (true) {
            try {
                Thread.sleep(PAUSE_MILLIS);
            } catch (InterruptedException stop) {
                Thread.currentThread().interrupt();
                return false;
            }
            Seq<String> now = look();
            if (!now.equals(known) && now.equals(previous)) {
                known = now;
                return true;
            }
            previous = now;
        }
    }

    private Seq<String> look() {
        try {
            return files.get().map(Saves::stampOf);
        } catch (UncalException unlisted) {
            return List.empty();
        }
    }

    private static String stampOf(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return file + " " + facts.lastModifiedTime() + " " + facts.size() + " " + facts.fileKey();
        } catch (IOException missing) {
            return file.toString();
        }
    }
}
