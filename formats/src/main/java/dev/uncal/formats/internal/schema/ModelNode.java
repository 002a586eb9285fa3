package dev.uncal.formats.internal.schema;

import dev.uncal.formats.internal.schema.meta.DataType;
import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.schema.meta.MetaClass;
import dev.uncal.lang.format.NodeType;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** The nodes of a model's graph: features lead to the name of a class or a type, and that to features or a value. */
sealed interface ModelNode extends NodeType {
    /** The type below a label that is not {@code []}. */
    Option<NodeType> named(Label label);

    /** An array stands for a repeated edge, so its elements are what the array's own node would be. */
    @Override
    default Option<NodeType> below(Label label) {
        return label == Label.ELEMENT ? Option.some(this) : named(label);
    }

    @Override
    default Option<Boolean> repeats(Label label) {
        return Option.some(false);
    }

    @Override
    default boolean refers(Label label) {
        return false;
    }

    private static Option<String> nameOf(Label label) {
        return label instanceof Label.Symbol symbol ? Option.some(symbol.name()) : Option.none();
    }

    /** Above an object. {@code expected} is the type of the feature that leads here, or none at the root. */
    record ClassChoice(Metamodel metamodel, Option<MetaClass> expected) implements ModelNode {
        @Override
        public Option<NodeType> named(Label label) {
            return nameOf(label)
                    .flatMap(name -> metamodel.classNamed(name, expected))
                    .filter(this::admits)
                    .map(type -> new Features(metamodel, type));
        }

        @Override
        public List<Label> labels() {
            return metamodel.classes().filter(this::admits).map(type -> Label.symbol(type.name()));
        }

        /** A metamodel does not say how many roots a file has. */
        @Override
        public Option<Boolean> repeats(Label label) {
            return expected.map(type -> false);
        }

        private boolean admits(MetaClass type) {
            return !type.isAbstract() && expected.forAll(type::conformsTo);
        }
    }

    /** An object. */
    record Features(Metamodel metamodel, MetaClass type) implements ModelNode {
        @Override
        public Option<NodeType> named(Label label) {
            return feature(label)
                    .map(feature -> feature.type() instanceof MetaClass target
                            ? new ClassChoice(metamodel, Option.some(target))
                            : new TypeName((DataType) feature.type()));
        }

        @Override
        public List<Label> labels() {
            return type.features()
                    .filter(feature -> !feature.isTransient() && !feature.isContainer())
                    .map(feature -> Label.symbol(feature.name()));
        }

        @Override
        public Option<Boolean> repeats(Label label) {
            return feature(label).map(Feature::isMany);
        }

        @Override
        public boolean refers(Label label) {
            return feature(label).exists(feature -> feature.isReference() && !feature.isContainment());
        }

        private Option<Feature> feature(Label label) {
            return nameOf(label).flatMap(type::feature);
        }
    }

    /** Below an attribute. */
    record TypeName(DataType type) implements ModelNode {
        @Override
        public Option<NodeType> named(Label label) {
            return Option.when(labels().contains(label), new Value(type));
        }

        @Override
        public List<Label> labels() {
            return List.of(Label.symbol(type.name()));
        }
    }

    /** Below the name of a data type. */
    record Value(DataType type) implements ModelNode {
        @Override
        public Option<NodeType> named(Label label) {
            return Option.when(type.admits(label), new Leaf());
        }

        @Override
        public List<Label> labels() {
            return type.literals().map(Label::text);
        }
    }

    /** Below a value. */
    record Leaf() implements ModelNode {
        @Override
        public Option<NodeType> named(Label label) {
            return Option.none();
        }

        @Override
        public List<Label> labels() {
            return List.empty();
        }
    }
}
