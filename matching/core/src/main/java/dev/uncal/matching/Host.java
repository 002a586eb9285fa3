package dev.uncal.matching;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;

/**
 * What the engine sees of a model: entities and relations by number, with types, containment, scopes, values and
 * statistics. Types are elements too. A cursor gives each element once.
 */
public interface Host {
    /** No element, or no scope. */
    int NONE = -1;

    /** The element with this qualified name, or {@link #NONE}. The kind matters only where a name can mean either. */
    int find(List<String> name, Kind kind);

    boolean exists(int element);

    Kind kind(int element);

    String name(int element);

    String qualifiedName(int element);

    /** {@link Label#NULL} for an element that has none. */
    Label value(int element);

    /** All elements of a kind. They start at {@code from} and wrap around, if the host likes; any number is allowed. */
    Cursor all(Kind kind, int from);

    /** Those of a type or its subtypes; {@code from} is as for {@link #all}. */
    Cursor instances(int type, int from);

    boolean isInstance(int element, int type);

    /** The element's types, and their supertypes. */
    Cursor types(int element);

    /** At any distance, without the type itself. */
    Cursor supertypes(int type);

    /** At any distance, without the type itself. */
    Cursor subtypes(int type);

    /** {@link #NONE} for a relation type whose instances may start anywhere. */
    int source(int relation);

    /** {@link #NONE} for a relation type whose instances may end anywhere. */
    int target(int relation);

    /** The relations of a type, or of any for {@link #NONE}, that start at an element. */
    Cursor outgoing(int element, int type);

    /** The relations of a type, or of any for {@link #NONE}, that end at an element. */
    Cursor incoming(int element, int type);

    /** The entity that holds an entity; {@link #NONE} at the top. */
    int container(int entity);

    /** The entities directly in an entity; {@code from} is as for {@link #all}. */
    Cursor contents(int entity, int from);

    Scopes scopes();

    int count(Kind kind);

    /** About how many instances a type has. */
    int countInstances(int type);

    int countContents(int entity);

    /** Grows with every change, by at least the number of elements that came or went. */
    long version();

    /** Grows whenever {@link #find} may have a new answer. */
    long namingVersion();
}
