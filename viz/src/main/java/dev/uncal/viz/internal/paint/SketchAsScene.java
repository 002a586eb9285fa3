package dev.uncal.viz.internal.paint;

import dev.uncal.viz.internal.layout.SketchLayout;
import dev.uncal.viz.internal.sketch.Sketch;
import dev.uncal.viz.scene.NodeGroups;
import dev.uncal.viz.scene.Scene;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.awt.geom.Rectangle2D;

/** Joins a sketch with its layout, for programs that draw it themselves or respond to clicks on it. */
public final class SketchAsScene {
    private SketchAsScene() {}

    public static Scene of(Sketch sketch, SketchLayout layout) {
        Rectangle2D sheet = Painter.sheet(sketch, layout);
        return new Scene(
                new Scene.Box(
                        new Scene.Point(sheet.getCenterX(), sheet.getCenterY()), sheet.getWidth(), sheet.getHeight()),
                sketch.note().text(),
                Vector.ofAll(sketch.nodes()).zipWith(layout.nodes(), SketchAsScene::node),
                Vector.ofAll(sketch.edges()).zipWith(layout.edges(), SketchAsScene::edge),
                Vector.ofAll(sketch.clusters()).zipWith(layout.clusters(), SketchAsScene::group));
    }

    private static Scene.Node node(Sketch.Node node, Scene.Box box) {
        return new Scene.Node(
                node.id(),
                Option.when(node.edge().isPresent(), () -> node.edge().getAsInt()),
                node.caption().text(),
                box,
                node.style().dotted(),
                groupAt(node.cluster()));
    }

    private static Scene.Edge edge(Sketch.Edge edge, SketchLayout.Route route) {
        return new Scene.Edge(
                edge.id(),
                edge.from(),
                edge.to(),
                edge.caption().text(),
                new Scene.Box(
                        route.captionCentre(),
                        edge.caption().width(),
                        edge.caption().height()),
                edge.highlight(),
                Vector.ofAll(route.spline()),
                route.tip());
    }

    private static Scene.Group group(Sketch.Cluster cluster, Scene.Box box) {
        return new Scene.Group(cluster.caption().text(), box, groupAt(cluster.parent()));
    }

    private static Option<Integer> groupAt(int cluster) {
        return Option.when(cluster != NodeGroups.NONE, cluster);
    }
}
