package dev.uncal.matching;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;

/**
 * A precondition, and what to do to a match of it. The effects name the precondition's parameters, and what earlier
 * effects created. They happen in order, and all or none of them.
 *
 * <pre>{@code
 * Rule ignite = Rule.on(border).moveToScope("C", "Fire").setValue("C", "burning");
 * }</pre>
 */
public record Rule(Pattern precondition, List<Effect> effects) {
    /** A rule that has no effect yet. */
    public static Rule on(Pattern precondition) {
        return new Rule(precondition, List.empty());
    }

    /** Creates an entity in the container with this qualified name; at the top for an empty one. */
    public Rule create(String variable, String type, String container) {
        Option<Term> place = Option.when(!container.isEmpty(), () -> Term.Named.of(container, Kind.ENTITY));
        return then(new Effect.CreateEntity(variable, place)).typed(variable, type, Kind.ENTITY);
    }

    /** Creates a relation. */
    public Rule connect(String source, String type, String target) {
        String variable = "_" + effects.size();
        return then(new Effect.CreateRelation(variable, variable(source), variable(target)))
                .typed(variable, type, Kind.RELATION);
    }

    /** Deletes the element, with its contents and its relations. */
    public Rule delete(String variable) {
        return then(new Effect.Delete(variable(variable)));
    }

    /** Sets an entity's value. */
    public Rule setValue(String variable, String value) {
        return setValue(variable, match -> value);
    }

    /** Sets an entity's value to what the function makes of the match. */
    public Rule setValue(String variable, Function<Match, String> value) {
        return then(new Effect.SetValue(variable(variable), value));
    }

    /** Makes a scope the element's innermost one in its tree, in place of any other. */
    public Rule moveToScope(String variable, String label) {
        return then(new Effect.EnterScope(variable(variable), ScopePath.parse(label), true));
    }

    /** Takes the element out of its innermost scopes that fit the path. */
    public Rule leaveScope(String variable, String path) {
        return then(new Effect.LeaveScope(variable(variable), ScopePath.parse(path)));
    }

    /** The bottom part of a rule: replaces one nesting of scopes by another. Either may be empty. */
    public Rule reshapeScopes(String before, String after) {
        return then(new Effect.ReshapeScopes(paths(before), paths(after)));
    }

    /** Adds any effect, for what the other methods do not spell. */
    public Rule then(Effect effect) {
        return new Rule(precondition, effects.append(effect));
    }

    private Rule typed(String variable, String type, Kind kind) {
        return then(new Effect.Connect(Constraint.Link.INSTANCE_OF, variable(variable), Term.Named.of(type, kind)));
    }

    private static List<ScopePath> paths(String text) {
        return text.isEmpty() ? List.empty() : List.of(new Constraint.Forest(ScopePath.parse(text), true).path());
    }

    private static Term variable(String name) {
        return new Term.Variable(name);
    }
}
