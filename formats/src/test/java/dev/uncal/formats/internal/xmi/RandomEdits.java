package dev.uncal.formats.internal.xmi;

import dev.uncal.formats.internal.schema.meta.DataType;
import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.schema.meta.MetaClass;
import dev.uncal.formats.internal.xmi.model.ObjectTree;
import dev.uncal.formats.internal.xmi.model.SettingDecoder;
import dev.uncal.formats.internal.xmi.read.FileObjects;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Random;
import java.util.stream.IntStream;

/** Renames, deletions, insertions and moves that mostly fit a model's metamodel. */
final class RandomEdits {
    private static final List<String> ODD =
            List.of("", " ", "a b", "<&>\"'", "é€😀", "x\ny\r\tz", "]]>", "a:b", "/", "#");

    private final XmiDocument file;
    private final Graph graph;
    private final FileObjects objects;
    private final Random random;
    private final Editor editor;
    private final IntSet edited = new IntOpenHashSet();

    private RandomEdits(XmiDocument file, Random random) {
        this.file = file;
        this.graph = file.graph();
        this.objects = file.objects();
        this.random = random;
        this.editor = new Editor(file);
    }

    static Editor of(XmiDocument file, Random random, int count) {
        RandomEdits edits = new RandomEdits(file, random);
        for (int i = 0; i < count && file.objects().count() > 0; i++) {
            edits.addOne();
        }
        return edits.editor;
    }

    private void addOne() {
        int object = 1 + random.nextInt(objects.count());
        int body = FileObjects.body(object);
        int degree = graph.endEdge(body) - graph.firstEdge(body);
        int edge = degree == 0 ? Edit.Insert.LAST : graph.firstEdge(body) + random.nextInt(degree);
        int kind = random.nextInt(20);
        if (kind == 0) {
            MetaClass type = objects.type(object);
            fill(editor.below(ObjectTree.TOP, Label.symbol(type.name()), place(Edit.Insert.LAST)), type, 1);
        } else if (kind == 1 && edited.add(graph.firstEdge(FileObjects.handle(object)))) {
            editor.add(new Edit.Rename(
                    graph.firstEdge(FileObjects.handle(object)),
                    Label.symbol(oneOf(objects.metamodel().classes()).name())));
        } else if (kind < 11 || edge < 0) {
            insert(body, objects.type(object), place(edge), 2);
        } else if (edited.add(edge)) {
            change(edge, SettingDecoder.feature(objects.type(object), graph.label(edge)));
        }
    }

    private void change(int edge, Feature feature) {
        if (feature.type() instanceof DataType type && random.nextBoolean()) {
            editor.add(
                    new Edit.Rename(graph.firstEdge(graph.target(graph.firstEdge(graph.target(edge)))), value(type)));
            return;
        }
        editor.add(new Edit.Delete(edge));
        if (feature.isContainment() && random.nextInt(3) > 0) {
            int home = FileObjects.body(oneOf(instancesOf(feature.owner())));
            editor.add(new Edit.Insert(home, graph.label(edge), graph.target(edge), place(Edit.Insert.LAST)));
        }
    }

    private void insert(int body, MetaClass owner, int after, int depth) {
        List<Feature> features = owner.features().filter(feature -> !feature.isTransient() && !feature.isContainer());
        if (features.isEmpty()) {
            return;
        }
        Feature feature = oneOf(features);
        Label name = Label.symbol(feature.name());
        if (!feature.isMany() && body < graph.nodeCount()) {
            IntStream.range(graph.firstEdge(body), graph.endEdge(body))
                    .filter(edge -> graph.label(edge).equals(name) && edited.add(edge))
                    .forEach(edge -> editor.add(new Edit.Delete(edge)));
        }
        if (feature.type() instanceof DataType type) {
            int typed = editor.below(
                    editor.below(body, name, after), Label.symbol(type.name()), after < 0 ? after : Edit.Insert.LAST);
            editor.below(typed, value(type), Edit.Insert.LAST);
        } else if (feature.type() instanceof MetaClass declared) {
            List<MetaClass> types =
                    objects.metamodel().classes().filter(type -> !type.isAbstract() && type.conformsTo(declared));
            if (feature.isContainment() && types.nonEmpty()) {
                MetaClass type = oneOf(types);
                fill(
                        editor.below(editor.below(body, name, after), Label.symbol(type.name()), Edit.Insert.LAST),
                        type,
                        depth - 1);
            } else if (instancesOf(declared).nonEmpty()) {
                editor.add(new Edit.Insert(body, name, FileObjects.handle(oneOf(instancesOf(declared))), after));
            }
        }
    }

    private void fill(int body, MetaClass type, int depth) {
        for (int left = depth < 0 ? 0 : random.nextInt(3); left > 0; left--) {
            insert(body, type, Edit.Insert.LAST, depth);
        }
    }

    private List<Integer> instancesOf(MetaClass type) {
        return List.rangeClosed(1, file.objects().count())
                .filter(object -> objects.type(object).conformsTo(type));
    }

    private int place(int after) {
        return random.nextInt(4) == 0 ? Edit.Insert.FIRST : after;
    }

    private Label value(DataType type) {
        return switch (type.kind()) {
            case STRING, OPAQUE ->
                random.nextInt(20) == 0
                        ? Label.NULL
                        : Label.text(random.nextInt(3) == 0 ? oneOf(ODD) : "v" + random.nextInt(1000));
            case BOOLEAN -> Label.of(random.nextBoolean());
            case ENUMERATION -> Label.text(oneOf(type.literals()));
            case REAL -> Label.of(random.nextInt(100) / 4.0);
            default -> Label.of(random.nextInt(100));
        };
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
