package dev.uncal.cli.internal.invocation;

import dev.uncal.api.FolderOptions;
import dev.uncal.api.SourceFiles;
import dev.uncal.cli.internal.options.Arguments;
import dev.uncal.cli.internal.options.Flag;
import io.vavr.collection.List;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files and folders that a command line gives as its source. */
public final class SourceOperands {
    /** On Linux and macOS it leads to the file that the shell has made for the command's output. */
    private static final String STANDARD_OUTPUT = "/dev/stdout";

    private final Invocation call;
    private final Arguments arguments;

    SourceOperands(Invocation call) {
        this.call = call;
        this.arguments = call.arguments;
    }

    /** Whether they are more than one plain file. */
    public boolean areMany(List<String> names) {
        return names.size() > 1 || Files.isDirectory(call.path(names.head()));
    }

    /** The files that they stand for, less the command's own. */
    public SourceFiles find(List<String> names) {
        if (names.contains(Arguments.STANDARD_STREAM)) {
            throw arguments.misuse("standard input (-) cannot be one of a source's files", "save it to a file");
        }
        names.forEach(call::path);
        return call.phases.run("list", () -> SourceFiles.find(names.map(Path::of), options()));
    }

    private FolderOptions options() {
        FolderOptions options = FolderOptions.DEFAULT.withHome(call.console.folder());
        options = arguments.values(Flag.INCLUDE).foldLeft(options, FolderOptions::withIncluded);
        options = arguments.values(Flag.EXCLUDE).foldLeft(options, FolderOptions::withExcluded);
        options =
                ownFiles().map(name -> call.path(name).toAbsolutePath()).foldLeft(options, FolderOptions::withoutFile);
        for (long most : arguments.amount(Flag.MAX_FILES, 1000)) {
            options = options.withMaxFiles((int) Math.min(most, Integer.MAX_VALUE));
        }
        options = arguments.has(Flag.FROM) ? options.includingAnyName() : options;
        options = arguments.has(Flag.ALLOW_FILE_CHANGES) ? options.withFileChanges() : options;
        return arguments.has(Flag.SKIP_UNREADABLE) ? options.skippingUnreadable() : options;
    }

    private List<String> ownFiles() {
        return List.of(Flag.OUTPUT, Flag.BASE, Flag.EDITED, Flag.SCHEMA, Flag.VIEW_SCHEMA)
                .flatMap(arguments::values)
                .appendAll(List.of(Arguments.PROGRAM, Arguments.EDITED_VIEW).flatMap(arguments::operandIfAny))
                .appendAll(List.of(STANDARD_OUTPUT).filter(name -> Files.isRegularFile(Path.of(name))));
    }
}
