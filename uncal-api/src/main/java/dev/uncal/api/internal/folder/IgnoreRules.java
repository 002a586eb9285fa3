package dev.uncal.api.internal.folder;

import dev.uncal.api.io.InputFiles;
import dev.uncal.lang.diagnostic.Limits;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/**
 * What the {@code .gitignore} files say about the entries of one folder.
 *
 * @param path that of the folder from the top of its repository, empty or with a slash at its end
 * @param rules the one that prevails first
 */
record IgnoreRules(String path, List<Rule> rules) {
    private static final IgnoreRules NONE = new IgnoreRules("", List.empty());

    /** @param start how much of a path leads to the folder in which the rule is written */
    record Rule(Glob glob, boolean ignores, int start) {}

    /** The rules of a folder that the user named. Those from above it count within a repository, unless they ignore it. */
    static IgnoreRules of(Path realFolder) {
        Path top = realFolder;
        while (top != null && !Files.exists(top.resolve(".git"))) {
            top = top.getParent();
        }
        if (top == null) {
            return NONE.withThoseOf(realFolder);
        }
        IgnoreRules rules = NONE.with(top.resolve(".git/info/exclude")).withThoseOf(top);
        Path folder = top;
        for (int depth = top.getNameCount(); depth < realFolder.getNameCount(); depth++) {
            String name = realFolder.getName(depth).toString();
            folder = folder.resolve(name);
            rules = (rules.ignore(name, true) ? NONE : rules).enter(name, folder);
        }
        return rules;
    }

    /** The rules of a folder in this one. */
    IgnoreRules enter(String name, Path folder) {
        return new IgnoreRules(path + name + "/", rules).withThoseOf(folder);
    }

    boolean ignore(String name, boolean isFolder) {
        String entry = path + name;
        return rules.find(rule -> rule.glob.matches(entry.substring(rule.start), isFolder))
                .exists(Rule::ignores);
    }

    private IgnoreRules withThoseOf(Path folder) {
        return with(folder.resolve(".gitignore"));
    }

    private IgnoreRules with(Path file) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return this;
        }
        String text = new String(InputFiles.read(file, Limits.DEFAULT), StandardCharsets.UTF_8);
        List<String> lines =
                List.of(text.substring(text.startsWith("\uFEFF") ? 1 : 0).split("\r?\n", -1));
        return new IgnoreRules(
                path, rules.prependAll(lines.flatMap(this::ruleIn).reverse()));
    }

    private Option<Rule> ruleIn(String line) {
        boolean isException = line.startsWith("!");
        return line.startsWith("#")
                ? Option.none()
                : Glob.parse(withoutTrailingSpaces(line.substring(isException ? 1 : 0)))
                        .map(glob -> new Rule(glob, !isException, path.length()));
    }

    /** A space after a backslash stays. */
    private static String withoutTrailingSpaces(String line) {
        int end = 0;
        int at = 0;
        while (at < line.length()) {
            char next = line.charAt(at);
            at += next == '\\' ? 2 : 1;
            end = next == ' ' ? end : at;
        }
        return line.substring(0, Math.min(end, line.length()));
    }
}
