package dev.uncal.matching;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A named graph pattern: parameters, and bodies of which one must hold. It is immutable, and belongs to no host.
 *
 * <pre>{@code
 * Pattern border = Pattern.named("border", "C")
 *         .body(b -> b.entity("B", "Cell").scope("B", "Fire").relation("B", "Cell.next", "C").notInScope("C", "Region > ..."));
 * }</pre>
 */
public final class Pattern {
    /** A constraint, and where it was written. */
    public record Item(Constraint constraint, Option<Span> place) {}

    private final String name;
    private final List<String> parameters;
    private final boolean injective;
    private final List<Function<Pattern, List<Item>>> definitions;
    private final List<List<Item>> bodies;
    private final Option<Span> place;

    private Pattern(
            String name,
            List<String> parameters,
            boolean injective,
            List<Function<Pattern, List<Item>>> definitions,
            Option<Span> place) {
        this.name = name;
        this.parameters = parameters;
        this.injective = injective;
        this.definitions = definitions;
        this.place = place;
        this.bodies = definitions.map(definition -> definition.apply(this));
    }

    /** An injective pattern that has no body yet, and so no match. */
    public static Pattern named(String name, String... parameters) {
        List<String> names = List.of(parameters);
        if (names.distinct().size() < names.size()) {
            throw UncalException.badInput(Diagnostic.of("the pattern " + name + " has a parameter twice"));
        }
        return new Pattern(name, names, true, List.empty(), Option.none());
    }

    /** Lets different variables stand for one element. */
    public Pattern shareable() {
        return new Pattern(name, parameters, false, definitions, place);
    }

    /** Adds an alternative. The function may be called again when the pattern is extended. */
    public Pattern body(Consumer<Body> definition) {
        Function<Pattern, List<Item>> items = self -> {
            Body body = new Body(self);
            definition.accept(body);
            return body.items();
        };
        return new Pattern(name, parameters, injective, definitions.append(items), place);
    }

    /** Says where the pattern was written, for messages. */
    public Pattern at(Span span) {
        return new Pattern(name, parameters, injective, definitions, Option.some(span));
    }

    /** What plans and messages call it. */
    public String name() {
        return name;
    }

    /** The variables that a match has, in order. */
    public List<String> parameters() {
        return parameters;
    }

    /** Whether different variables must stand for different elements. */
    public boolean isInjective() {
        return injective;
    }

    /** The alternatives, each a list of constraints. */
    public List<List<Item>> bodies() {
        return bodies;
    }

    /** Where it was written, if that is known. */
    public Option<Span> place() {
        return place;
    }

    @Override
    public String toString() {
        return name + parameters.mkString("(", ", ", ")");
    }
}
