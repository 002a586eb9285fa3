package dev.uncal.api.internal.folder;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.List;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What the user has said about the files that count.
 *
 * @param ownFiles the real paths of the command's program, view and the like
 * @param hasFormat whether a file of this name can be read
 */
public record FileFilter(List<Glob> included, List<Glob> excluded, Set<Path> ownFiles, Predicate<String> hasFormat) {
    /** The patterns that a glob on the command line stands for: unlike git's, it may have alternatives in braces. */
    public static List<Glob> globs(String text) {
        return alternatives(text.startsWith("./") ? text.substring(1) : text)
                .map(each -> Glob.parse(each)
                        .getOrElseThrow(() -> UncalException.badInput(Diagnostic.of("'" + text + "' is not a glob")
                                .withHint("write one such as '*.yaml' or 'charts/**', and close each ["))));
    }

    private static List<String> alternatives(String text) {
        int close = text.indexOf('}');
        int open = text.lastIndexOf('{', close);
        if (open < 0 || text.lastIndexOf(',', close) < open) {
            return List.of(text);
        }
        return List.of(text.substring(open + 1, close).split(",", -1))
                .flatMap(each -> alternatives(text.substring(0, open) + each + text.substring(close + 1)));
    }

    /** A glob may start at the folder, or with the folder's name as it was typed. */
    boolean admits(String path, String typedFolder) {
        Predicate<Glob> covers = glob -> glob.covers(path) || glob.matchesTyped(typedFolder + path);
        return (included.isEmpty() || included.exists(covers)) && !excluded.exists(covers);
    }

    boolean excludesFolder(String path) {
        return excluded.exists(glob -> glob.matches(path, true));
    }
}
