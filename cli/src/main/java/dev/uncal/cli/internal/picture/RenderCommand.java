package dev.uncal.cli.internal.picture;

import dev.uncal.api.Document;
import dev.uncal.api.internal.Backstage;
import dev.uncal.api.internal.align.Alignment;
import dev.uncal.api.io.FilePaths;
import dev.uncal.cli.internal.console.Exit;
import dev.uncal.cli.internal.invocation.Command;
import dev.uncal.cli.internal.invocation.Invocation;
import dev.uncal.cli.internal.options.Arguments;
import dev.uncal.cli.internal.options.CommandSyntax;
import dev.uncal.cli.internal.options.Flag;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.runtime.internal.diff.GraphDiff;
import dev.uncal.viz.internal.PictureFormat;
import dev.uncal.viz.internal.Pictures;
import dev.uncal.viz.internal.scene.Changes;
import dev.uncal.viz.internal.scene.NodePath;
import dev.uncal.viz.internal.scene.Scene;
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
        byte[] picture = new Pictures().draw(scene(call, document), format);
        call.deliver(file -> call.write(file, picture), () -> picture);
        return Exit.DONE;
    }

    private static Scene scene(Invocation call, Document document) {
        Option<ModelDiagram> model = call.arguments.has(Flag.DIFF)
                ? Option.none()
                : ModelDiagram.ofVtml(
                        Backstage.enter().stored(document), call.arguments.value(Flag.AT), depth(call.arguments));
        if (model.isDefined()) {
            return ModelScenes.of(model.get());
        }
        Scene whole = call.arguments
                .value(Flag.DIFF)
                .map(other -> difference(document, call.read(other, call.rooted(call.sourceOptions(List.of(other))))))
                .getOrElse(() -> Scene.of(document.graph(), document::nodeName));
        return part(whole, call.arguments).nearChanges();
    }

    private static int depth(Arguments arguments) {
        return (int) Math.min(arguments.amount(Flag.DEPTH, 1000).getOrElse(Long.MAX_VALUE), Integer.MAX_VALUE);
    }

    private static Scene difference(Document before, Document after) {
        Backstage backstage = Backstage.enter();
        Alignment alignment = Alignment.of(backstage.stored(before), backstage.stored(after));
        GraphDiff diff = alignment.diff();
        String verdict = !diff.sameMarkers()
                ? "The markers differ, which is not drawn"
                : diff.edits().isEmpty() ? "No difference" : "+ inserted, − deleted, ✎ renamed";
        return Changes.of(
                        diff.base(),
                        node -> before.nodeName(alignment.baseNode(diff, node)),
                        diff.edits(),
                        edit -> false)
                .titled("From " + before.name() + " to " + after.name() + "\n" + verdict);
    }

    private static Scene part(Scene whole, Arguments arguments) {
        Scene near = whole.focused(focus -> focus.toDepth(depth(arguments)));
        return arguments
                .value(Flag.AT)
                .fold(
                        () -> near,
                        path -> near.focused(focus -> focus.from(
                                        NodePath.resolve(whole.graph(), new SourceText(Flag.AT.longName(), path))))
                                .titled((whole.title() + "\nAt " + path).strip()));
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
