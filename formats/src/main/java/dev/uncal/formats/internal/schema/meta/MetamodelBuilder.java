package dev.uncal.formats.internal.schema.meta;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;

/** Gathers what a schema declares, in any order, and checks what its notation cannot. */
public final class MetamodelBuilder {
    private final ArrayList<MetaPackage> packages = new ArrayList<>();
    private final LinkedHashMap<MetaClass, Option<Span>> classes = new LinkedHashMap<>();
    private final HashMap<String, Option<Span>> declared = new HashMap<>();

    public void addPackage(MetaPackage metaPackage) {
        packages.add(metaPackage);
    }

    public MetaClass addClass(MetaPackage metaPackage, String name, boolean isAbstract, Option<Span> place) {
        MetaClass type = new MetaClass(metaPackage, name, isAbstract);
        classes.put(type, place);
        return type;
    }

    public void addFeature(Feature feature, Option<Span> place) {
        Multiplicity bounds = feature.multiplicity();
        if (bounds.lower() > bounds.upper()) {
            throw UncalException.badInput(Diagnostic.at(
                    place,
                    feature + " must have at least " + bounds.lower() + " values, but at most " + bounds.upper()));
        }
        Option<Span> first = declared.put(feature.owner().metaPackage() + "." + feature, place);
        if (first != null) {
            throw UncalException.badInput(
                    Diagnostic.at(place, feature + " is declared twice").withNote(first, "it is first declared here"));
        }
        feature.owner().declare(feature);
    }

    public ClassTable build() {
        HashSet<MetaClass> done = new HashSet<>();
        HashSet<MetaClass> begun = new HashSet<>();
        ArrayDeque<MetaClass> waiting = new ArrayDeque<>();
        for (MetaClass start : classes.keySet()) {
            if (begun.add(start)) {
                waiting.push(start);
            }
            while (!waiting.isEmpty()) {
                MetaClass type = waiting.element();
                Option<MetaClass> next = type.supertypes().find(supertype -> !done.contains(supertype));
                if (next.isEmpty()) {
                    type.inherit();
                    done.add(waiting.pop());
                } else if (begun.add(next.get())) {
                    waiting.push(next.get());
                } else {
                    throw circular(type, next.get());
                }
            }
        }
        return new ClassTable(List.ofAll(packages), List.ofAll(classes.keySet()));
    }

    private UncalException circular(MetaClass type, MetaClass supertype) {
        String way = type.equals(supertype) ? "" : ", through " + supertype;
        return UncalException.badInput(
                Diagnostic.at(classes.getOrDefault(type, Option.none()), type + " inherits from itself" + way));
    }
}
