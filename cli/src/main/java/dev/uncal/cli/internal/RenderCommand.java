package dev.uncal.cli.internal;

import dev.uncal.api.Document;
import dev.uncal.api.internal.files.FilePaths;
import dev.uncal.api.internal.files.Transaction;
import dev.uncal.viz.internal.PictureFormat;
import dev.uncal.viz.internal.Pictures;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.file.Path;

/** {@code uncal render}. */
final class RenderCommand implements Command {
    private static final String GRAPH = "GRAPH";

    @Override
    public Syntax syntax() {
        return new Syntax(
                "render",
                List.of(GRAPH),
                List.of(Flag.OUTPUT, Flag.TO).appendAll(Flag.READING),
                "Draws a graph as SVG or PNG.",
                "uncal render people.uncal -o people.svg");
    }

    @Override
    public Exit run(Invocation call) {
        PictureFormat format = format(call);
        Document document = call.source(GRAPH);
        Path input = call.path(call.arguments.operand(GRAPH));
        call.outputFile().forEach(file -> FilePaths.refuseToOverwrite(file, List.of(input), "the graph to draw"));
        byte[] picture = Pictures.draw(document.graph(), document::nodeName, format);
        call.deliver(file -> new Transaction().write(file, picture).commit(), () -> picture);
        return Exit.DONE;
    }

    private static PictureFormat format(Invocation call) {
        Option<String> file =
                call.outputFile().filter(path -> !FilePaths.isStream(path)).map(Path::toString);
        Option<String> named = call.arguments.value(Flag.TO);
        String wanted = named.orElse(file.map(name -> name.substring(name.lastIndexOf('.') + 1)))
                .getOrElse("svg");
        return List.of(PictureFormat.values())
                .find(format -> format.name().equalsIgnoreCase(wanted))
                .getOrElseThrow(() -> call.arguments.misuse(
                        "'" + named.orElse(file).get() + "' names no kind of picture",
                        "end the file's name in .svg or .png, or give --to svg or --to png"));
    }
}
