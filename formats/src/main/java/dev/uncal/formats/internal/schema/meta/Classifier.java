package dev.uncal.formats.internal.schema.meta;

/** What a feature holds: objects of a class, or values of a data type. */
public sealed interface Classifier permits MetaClass, DataType {
    /** The symbol on the edge through which an instance is reached. */
    String name();
}
