package dev.uncal.formats.internal.xmi.model;

import dev.uncal.formats.internal.schema.Metamodel;
import dev.uncal.formats.internal.schema.meta.DataType;
import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.schema.meta.MetaClass;
import dev.uncal.formats.internal.xml.XmlText;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Reads classes, features and values off a graph. Whatever is not in their encoding is a {@link InvalidModel}. */
public final class SettingDecoder {
    private final Delta graph;
    private final Metamodel metamodel;
    private final IntFunction<TypedText> texts;

    public SettingDecoder(Delta graph, Metamodel metamodel) {
        this(graph, metamodel, graph::textOf);
    }

    /** Numbers keep the digits that {@code texts} gives for their edges. */
    public SettingDecoder(Delta graph, Metamodel metamodel, IntFunction<TypedText> texts) {
        this.texts = texts;
        this.graph = graph;
        this.metamodel = metamodel;
    }

    public static Feature feature(MetaClass type, Label name) {
        Feature feature = name instanceof Label.Symbol symbol
                ? type.feature(symbol.name()).getOrNull()
                : null;
        if (feature == null) {
            throw InvalidModel.unknown(
                    type + " has no feature", name, type.features().map(Feature::name));
        }
        return feature;
    }

    public MetaClass classNamed(Label name, Option<MetaClass> expected) {
        MetaClass type = name instanceof Label.Symbol symbol
                ? metamodel.classNamed(symbol.name(), expected).getOrNull()
                : null;
        if (type == null) {
            throw InvalidModel.unknown(
                    "the schema has no class", name, metamodel.classes().map(MetaClass::name));
        }
        return type;
    }

    /** What an edge with the name of a feature says. */
    public Setting setting(int owner, MetaClass type, int edge) {
        Feature feature = feature(type, graph.label(edge));
        FeatureValue held = held(feature, onlyValue(feature, graph.target(edge)));
        return new Setting(owner, feature, held, graph.isNewEdge(edge) ? Setting.NEW : edge);
    }

    /** What an edge with the name of a class or type leads to. A link's object is its body node. */
    public FeatureValue held(Feature feature, int typed) {
        if (feature.type() instanceof MetaClass declared) {
            MetaClass type = classNamed(graph.label(typed), Option.some(declared));
            String href = href(graph.target(typed));
            return href == null ? new FeatureValue.Link(type, graph.target(typed)) : new FeatureValue.Proxy(type, href);
        }
        String typeName = feature.type().name();
        if (!graph.label(typed).equals(Label.symbol(typeName))) {
            throw new InvalidModel(
                    feature + " is of type " + typeName + ", not " + graph.label(typed),
                    "a value is written " + feature.name() + ": {" + typeName + ": {…}}");
        }
        int value = onlyValue(feature, graph.target(typed));
        if (!graph.isEmpty(graph.target(value))) {
            throw new InvalidModel("nothing can stand below the value " + graph.label(value) + " of " + feature);
        }
        return Values.typed((DataType) feature.type(), graph.label(value), texts.apply(value));
    }

    /** Throws unless a file could say that the feature has this value. */
    public static void require(Feature feature, FeatureValue held) {
        if (held instanceof FeatureValue.Data data) {
            Values.require(feature, (DataType) feature.type(), data.value());
            return;
        }
        MetaClass type = held instanceof FeatureValue.Link link ? link.type() : ((FeatureValue.Proxy) held).type();
        if (!type.conformsTo((MetaClass) feature.type())) {
            throw new InvalidModel(
                    feature + " holds objects of class " + feature.type() + ", and " + type + " is not one");
        } else if (held instanceof FeatureValue.Proxy proxy
                && (proxy.href().indexOf('#') < 1 || !Values.isWord(proxy.href()) || !XmlText.canHold(proxy.href()))) {
            throw new InvalidModel("an href is a file and a fragment without spaces, such as \"other.xmi#//@items.0\"");
        }
        requireConcrete(type);
    }

    public static void requireConcrete(MetaClass type) {
        if (type.isAbstract()) {
            throw new InvalidModel("no object can be of the abstract class " + type);
        }
    }

    private @Nullable String href(int body) {
        int only = graph.onlyEdge(body);
        int value = only != Delta.NONE && graph.label(only).equals(Label.symbol(FeatureValue.Proxy.HREF))
                ? graph.onlyEdge(graph.target(only))
                : Delta.NONE;
        return value != Delta.NONE
                        && graph.label(value) instanceof Label.Text text
                        && graph.isEmpty(graph.target(value))
                ? text.value()
                : null;
    }

    private int onlyValue(Feature feature, int node) {
        int edge = graph.onlyEdge(node);
        if (edge == Delta.NONE) {
            throw miscounted(feature, graph.degree(node));
        }
        return edge;
    }

    private static InvalidModel miscounted(Feature feature, int count) {
        return count == 0
                ? new InvalidModel(
                        feature + " would be left without a value", "delete the edge " + feature.name() + " itself")
                : new InvalidModel(
                        "one edge " + feature.name() + " would hold " + count + " values",
                        "give each value an edge " + feature.name() + " of its own");
    }
}
