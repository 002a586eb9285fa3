package dev.uncal.cli.internal.picture;

import dev.uncal.api.Document;
import dev.uncal.api.io.FilePaths;
import dev.uncal.cli.internal.console.Exit;
import dev.uncal.cli.internal.invocation.Command;
import dev.uncal.cli.internal.invocation.Invocation;
import dev.uncal.cli.internal.options.CommandSyntax;
import dev.uncal.cli.internal.options.Flag;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.viz.Picture;
import dev.uncal.viz.PictureFormat;
import dev.uncal.vtcl.exchange.ModelDiagram;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.file.Path;

/** {@code uncal render}. */
public final class RenderCommand implements Command {
    private static final String GRAPH = "GRAPH";

    @Override
    public CommandSyntax syntax() {
        return new CommandSyntax(
                "render",
                List.of(GRAPH),
                List.of(Flag.OUTPUT, Flag.TO, Flag.AT, Flag.DEPTH, Flag.DIFF).appendAll(Flag.READING),
                "Draws a graph as SVG or PNG.",
                "uncal render people.uncal -o people.svg");
    }

    @Override
    public Exit run(Invocation call) {
        PictureFormat format = format(call);
        Document document = call.source(GRAPH);
        List<Path> inputs = call.arguments
                .values(Flag.DIFF)
                .append(call.arguments.operand(GRAPH))
                .map(call::path);
        call.outputFile().forEach(file -> FilePaths.refuseToOverwrite(file, inputs, "the graph to draw"));
        byte[] picture = picture(call, document).draw().bytes(format);
        call.deliver(file -> call.write(file, picture), () -> picture);
        return Exit.DONE;
    }

    private static Picture picture(Invocation call, Document document) {
        int depth =
                (int) Math.min(call.arguments.amount(Flag.DEPTH, 1000).getOrElse(Long.MAX_VALUE), Integer.MAX_VALUE);
        Option<String> at = call.arguments.value(Flag.AT);
        Option<Document> other = call.arguments
                .value(Flag.DIFF)
                .map(name -> call.read(name, call.rooted(call.sourceOptions(List.of(name)))));
        Option<ModelDiagram> model =
                other.isDefined() ? Option.none() : ModelDiagram.ofVtml(document.stored(), at, depth);
        if (model.isDefined()) {
            return ModelPictures.of(model.get());
        }
        Picture whole = other.fold(() -> Picture.of(document), after -> Picture.ofDifference(document, after));
        return at.fold(whole::nearChanges, path -> whole.at(new SourceText(Flag.AT.longName(), path)))
                .withDepth(depth);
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
