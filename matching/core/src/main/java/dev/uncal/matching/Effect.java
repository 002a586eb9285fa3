package dev.uncal.matching;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;

/** One change that a {@link Rule} makes. */
public sealed interface Effect {
    /** A new entity without a type; at the top if it has no container. */
    record CreateEntity(String variable, Option<Term> container) implements Effect {}

    /** A new relation without a type. */
    record CreateRelation(String variable, Term source, Term target) implements Effect {}

    /** Makes a link hold: it adds a type or a supertype, moves an entity, or moves an end of a relation. */
    record Connect(Constraint.Link link, Term left, Term right) implements Effect {}

    /** Removes a direct type or supertype. */
    record Disconnect(Constraint.Link link, Term left, Term right) implements Effect {}

    /** Deletes an element, unless it is gone already. */
    record Delete(Term element) implements Effect {}

    /** Sets an entity's value. */
    record SetValue(Term entity, Function<Match, String> value) implements Effect {}

    /**
     * Puts an element in the last scope of a path, which must be labelled, and must be nested as the path says.
     *
     * @param replaces whether it leaves another scope of that tree; if not, being in one is an error
     */
    record EnterScope(Term element, ScopePath path, boolean replaces) implements Effect {}

    /** Takes an element out of its innermost scopes that fit. */
    record LeaveScope(Term element, ScopePath path) implements Effect {}

    /** The scopes and nestings that only {@code before} has go, and those of {@code after} come. */
    record ReshapeScopes(List<ScopePath> before, List<ScopePath> after) implements Effect {}
}
