package dev.uncal.formats.internal.xmi.model;

import dev.uncal.formats.internal.schema.Metamodel;
import dev.uncal.formats.internal.schema.meta.DataType;
import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.schema.meta.MetaClass;
import dev.uncal.formats.internal.xml.XmlText;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads classes, features and values off a graph. Whatever is not in their encoding is a {@link InvalidModel}. */
public final class SettingDecoder {
    private final Overlay graph;
    private final Metamodel metamodel;

    public SettingDecoder(Overlay graph, Metamodel metamodel) {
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

    public Setting setting(int owner, MetaClass type, Overlay.Arc arc) {
        Feature feature = feature(type, arc.label());
        List<Overlay.Arc> typed = graph.arcs(arc.target());
        if (typed.size() != 1) {
            throw miscounted(feature, typed.size());
        }
        return new Setting(owner, feature, held(feature, typed.get(0)), arc.edge());
    }

    /** What an edge with the name of a class or type leads to. A link's object is its body node. */
    public FeatureValue held(Feature feature, Overlay.Arc typed) {
        if (feature.type() instanceof MetaClass declared) {
            MetaClass type = classNamed(typed.label(), Option.some(declared));
            String href = href(typed.target());
            return href == null ? new FeatureValue.Link(type, typed.target()) : new FeatureValue.Proxy(type, href);
        }
        String typeName = feature.type().name();
        if (!typed.label().equals(Label.symbol(typeName))) {
            throw new InvalidModel(
                    feature + " is of type " + typeName + ", not " + typed.label(),
                    "a value is written " + feature.name() + ": {" + typeName + ": {…}}");
        }
        List<Overlay.Arc> values = graph.arcs(typed.target());
        if (values.size() != 1) {
            throw miscounted(feature, values.size());
        } else if (!graph.arcs(values.get(0).target()).isEmpty()) {
            throw new InvalidModel(
                    "nothing can stand below the value " + values.get(0).label() + " of " + feature);
        }
        return new FeatureValue.Data(values.get(0).label());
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
        Overlay.Arc only = graph.onlyArc(body);
        Overlay.Arc value = only != null && only.label().equals(Label.symbol(FeatureValue.Proxy.HREF))
                ? graph.onlyArc(only.target())
                : null;
        return value != null
                        && value.label() instanceof Label.Text text
                        && graph.arcs(value.target()).isEmpty()
                ? text.value()
                : null;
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
