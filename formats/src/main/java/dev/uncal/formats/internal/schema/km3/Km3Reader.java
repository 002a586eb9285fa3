package dev.uncal.formats.internal.schema.km3;

import dev.uncal.formats.internal.schema.km3.Km3.Name;
import dev.uncal.formats.internal.schema.meta.ClassTable;
import dev.uncal.formats.internal.schema.meta.Classifier;
import dev.uncal.formats.internal.schema.meta.DataType;
import dev.uncal.formats.internal.schema.meta.DataType.Kind;
import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.schema.meta.MetaClass;
import dev.uncal.formats.internal.schema.meta.MetaPackage;
import dev.uncal.formats.internal.schema.meta.MetamodelBuilder;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Spelling;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.EnumSet;
import java.util.LinkedHashMap;

/** Turns the declarations of a KM3 file into a metamodel. A name means a type of its own package before any other. */
public final class Km3Reader {
    private record Declared(MetaPackage home, Classifier type, Name name) {}

    private final MetamodelBuilder builder = new MetamodelBuilder();
    private final LinkedHashMap<String, List<Declared>> types = new LinkedHashMap<>();
    private final LinkedHashMap<MetaClass, Km3.ClassDeclaration> classes = new LinkedHashMap<>();
    private final LinkedHashMap<Feature, Name> opposites = new LinkedHashMap<>();

    private Km3Reader() {}

    public static ClassTable read(SourceText text, Limits limits) {
        Km3Reader reader = new Km3Reader();
        Km3.parse(text, limits).forEach(reader::declare);
        reader.classes.forEach(reader::define);
        ClassTable metamodel = reader.builder.build();
        reader.opposites.keySet().forEach(feature -> feature.opposite().forEach(other -> other.answer(feature)));
        reader.opposites.forEach(Km3Reader::checkOpposite);
        return metamodel;
    }

    private void declare(Km3.PackageDeclaration declaration) {
        String packageName = declaration.name().text();
        MetaPackage home = new MetaPackage(packageName, packageName, packageName);
        builder.addPackage(home);
        for (Km3.TypeDeclaration member : declaration.types()) {
            Name name = member.name();
            List<Declared> namesakes = types.getOrDefault(name.text(), List.empty());
            for (Declared first : namesakes.filter(other -> other.home().equals(home))) {
                throw UncalException.badInput(Diagnostic.at(name.span(), name.text() + " is declared twice")
                        .withNote(first.name().span(), "it is first declared here"));
            }
            types.put(name.text(), namesakes.append(new Declared(home, classifier(home, member), name)));
        }
    }

    private Classifier classifier(MetaPackage home, Km3.TypeDeclaration member) {
        String name = member.name().text();
        if (member instanceof Km3.ClassDeclaration declaration) {
            MetaClass type = builder.addClass(
                    home,
                    name,
                    declaration.isAbstract(),
                    Option.some(member.name().span()));
            classes.put(type, declaration);
            return type;
        }
        return member instanceof Km3.EnumDeclaration enumeration
                ? new DataType(name, Kind.ENUMERATION, enumeration.literals().map(Name::text), false)
                : DataType.named(name);
    }

    private void define(MetaClass type, Km3.ClassDeclaration declaration) {
        for (Name name : declaration.supertypes()) {
            if (!(resolve(name, type.metaPackage()) instanceof MetaClass supertype)) {
                throw UncalException.badInput(
                        Diagnostic.at(name.span(), name.text() + " is a data type, and only a class can be extended"));
            }
            type.extend(supertype);
        }
        declaration.features().forEach(feature -> define(type, feature));
    }

    private void define(MetaClass owner, Km3.FeatureDeclaration declaration) {
        Classifier type = resolve(declaration.type(), owner.metaPackage());
        EnumSet<Feature.Trait> traits = EnumSet.noneOf(Feature.Trait.class);
        if (declaration.isOrdered()) {
            traits.add(Feature.Trait.ORDERED);
        }
        if (type instanceof MetaClass) {
            traits.add(Feature.Trait.UNIQUE);
            if (declaration.holdsItsValues()) {
                traits.add(Feature.Trait.CONTAINMENT);
            }
        }
        Feature feature = new Feature(
                owner,
                declaration.name().text(),
                type,
                declaration.multiplicity(),
                traits,
                declaration.opposite().map(Name::text),
                Option.none());
        builder.addFeature(feature, Option.some(declaration.name().span()));
        declaration.opposite().forEach(name -> opposites.put(feature, name));
    }

    private Classifier resolve(Name name, MetaPackage home) {
        List<Declared> candidates = types.getOrDefault(name.text(), List.empty());
        DataType wellKnown = DataType.named(name.text());
        return candidates
                .find(candidate -> candidate.home().equals(home))
                .orElse(candidates.headOption())
                .map(Declared::type)
                .orElse(Option.when(wellKnown.kind() != Kind.OPAQUE, wellKnown))
                .getOrElseThrow(() -> unknown(name));
    }

    private UncalException unknown(Name name) {
        String hint = Spelling.nearest(
                        name.text(), List.ofAll(types.keySet()).appendAll(List.of("String", "Integer", "Boolean")))
                .map(near -> "did you mean '" + near + "'?")
                .getOrElse("declare it as a class, or with 'datatype " + name.text() + ";'");
        return UncalException.badInput(Diagnostic.at(name.span(), "there is no class or data type " + name.text())
                .withHint(hint));
    }

    private static void checkOpposite(Feature feature, Name name) {
        if (feature.opposite().isEmpty()) {
            throw UncalException.badInput(
                    Diagnostic.at(name.span(), feature.type().name() + " has no reference " + name.text()));
        }
        Feature opposite = feature.opposite().get();
        if (!opposite.opposite().contains(feature)) {
            throw UncalException.badInput(Diagnostic.at(name.span(), opposite + " does not lead back to " + feature)
                    .withHint("declare it with the type " + feature.owner() + " and 'oppositeOf " + feature.name()
                            + "'"));
        }
    }
}
