package dev.uncal.vtcl.internal.syntax;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.matching.Constraint;
import dev.uncal.matching.ScopePath;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.UnaryOperator;

/** One line of a pattern's body. */
public sealed interface Item {
    Span span();

    /** {@code Type(X) in C -> value}. */
    record Entity(WrittenName type, AsmTerm element, Option<Containment> place, Option<AsmTerm> value, Span span)
            implements Item {}

    /** {@code Type(R, Source, Target)}. */
    record Relation(WrittenName type, AsmTerm element, AsmTerm source, AsmTerm target, Span span) implements Item {}

    /** An instantiation, an inheritance, {@code =} or {@code =/=}. */
    record Linked(Constraint.Link link, AsmTerm left, AsmTerm right, Span span) implements Item {}

    /** {@code find}, with or without {@code neg}. */
    record Find(Use use, boolean positive, Span span) implements Item {}

    /** {@code find p(…) # N}. */
    record Count(Use use, AsmTerm result, Span span) implements Item {}

    /** {@code check(…)}. */
    record Check(AsmTerm condition, Span span) implements Item {}

    /** {@code scope(X, …)}. */
    record InScope(AsmTerm element, ScopePath path, boolean positive, Span span) implements Item {}

    /** {@code scopes(…)}. */
    record Forest(ScopePath path, boolean positive, Span span) implements Item {}

    /** An item after {@code new} or {@code del}. */
    record Tagged(boolean creates, Item item, Span span) implements Item {}

    /** The item with each of its terms changed. */
    default Item map(UnaryOperator<AsmTerm> change) {
        if (this instanceof Entity entity) {
            return new Entity(
                    entity.type,
                    change.apply(entity.element),
                    entity.place.map(place -> new Containment(place.link(), change.apply(place.container()))),
                    entity.value.map(change),
                    entity.span);
        } else if (this instanceof Relation edge) {
            return new Relation(
                    edge.type,
                    change.apply(edge.element),
                    change.apply(edge.source),
                    change.apply(edge.target),
                    edge.span);
        } else if (this instanceof Linked linked) {
            return new Linked(linked.link, change.apply(linked.left), change.apply(linked.right), linked.span);
        } else if (this instanceof Find find) {
            return new Find(find.use.map(change), find.positive, find.span);
        } else if (this instanceof Count count) {
            return new Count(count.use.map(change), change.apply(count.result), count.span);
        } else if (this instanceof Check check) {
            return new Check(change.apply(check.condition), check.span);
        } else if (this instanceof InScope scope) {
            return new InScope(change.apply(scope.element), scope.path, scope.positive, scope.span);
        }
        return this instanceof Tagged tagged ? new Tagged(tagged.creates, tagged.item.map(change), tagged.span) : this;
    }

    default List<AsmTerm.Variable> variables() {
        ArrayList<AsmTerm> terms = new ArrayList<>();
        map(term -> {
            terms.add(term);
            return term;
        });
        return List.ofAll(terms).flatMap(AsmTerm::variables);
    }

    /** The entity or relation that it declares, if it is such an item. */
    default Option<AsmTerm> declared() {
        if (this instanceof Entity entity) {
            return Option.some(entity.element);
        }
        return this instanceof Relation relation ? Option.some(relation.element) : Option.none();
    }
}
