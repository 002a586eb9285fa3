package dev.uncal.formats.internal.schema;

import dev.uncal.lang.internal.spi.ReadSettings;

/** Reads schemas. */
public final class Metamodels {
    private Metamodels() {}

    /** The schema in an Ecore or KM3 file, or an {@link dev.uncal.lang.diagnostic.UncalException}. */
    public static Metamodel read(String name, byte[] bytes, ReadSettings settings) {
        throw new UnsupportedOperationException("reading " + name);
    }

    /** Ecore's own metamodel, of which {@code .ecore} files are instances. */
    public static Metamodel ecore() {
        throw new UnsupportedOperationException("Ecore");
    }

    /** One schema with the classes of several, for a model that names more than one. */
    public static Metamodel readAll(io.vavr.collection.Seq<dev.uncal.lang.internal.spi.LinkedFiles.Linked> files, ReadSettings settings) {
        throw new UnsupportedOperationException("Ecore");
    }
}
