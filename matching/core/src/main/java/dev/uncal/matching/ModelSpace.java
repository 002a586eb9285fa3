package dev.uncal.matching;

import dev.uncal.matching.MatchingProvider.MutableHost;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Iterator;

/**
 * A mutable model: entities in a hierarchy of containers, relations between any elements, and scopes. Types are elements
 * like any other, and an element may have several. A change that is not allowed throws, and changes nothing.
 */
public final class ModelSpace {
    private final MutableHost store = InstalledMatching.PROVIDER.newModel();
    private final Matcher matcher = Matcher.on(store);

    /** The model by numbers, as the engine reads it. */
    public Host host() {
        return store;
    }

    /** The matcher on this model, with the plans that it has made so far. */
    public Matcher matcher() {
        return matcher;
    }

    /** The container of the entities at the top. No pattern finds it. */
    public Element root() {
        return element(MutableHost.ROOT);
    }

    /** The element of a name such as {@code "meta.Cell.next"}. */
    public Option<Element> find(String qualifiedName) {
        int found = store.find(List.of(qualifiedName.split("\\.", -1)), Kind.ENTITY);
        return Option.when(found != Host.NONE, () -> element(found));
    }

    /** A new entity, whose name must be free in its container. */
    public Element addEntity(Element container, String name, Element... types) {
        return element(store.atomically(() -> typed(store.addEntity(id(container), name), types)));
    }

    /** A new entity with a generated name. */
    public Element addEntity(Element container, Element type) {
        return element(store.atomically(() -> typed(store.addEntity(id(container), null), type)));
    }

    /** A new relation, whose name must be free in its source. */
    public Element addRelation(String name, Element source, Element target, Element... types) {
        return element(store.atomically(() -> typed(store.addRelation(name, id(source), id(target)), types)));
    }

    /** A new relation with a generated name. */
    public Element addRelation(Element source, Element type, Element target) {
        return element(store.atomically(() -> typed(store.addRelation(null, id(source), id(target)), type)));
    }

    /** Deletes an element with its contents, and the relations of all those. */
    public void delete(Element element) {
        store.delete(id(element));
    }

    /** An empty string takes the value away. */
    public void setValue(Element entity, String value) {
        store.setValue(id(entity), value);
    }

    /** Moves an entity with its contents. A name that is taken there gets a suffix. */
    public void move(Element entity, Element container) {
        store.move(id(entity), id(container));
    }

    /** Adds a type to those that the element has. Both must be entities, or both relations. */
    public void addType(Element instance, Element type) {
        store.addType(id(instance), id(type));
    }

    /** A type may have several supertypes, but cannot inherit from itself. */
    public void addSupertype(Element subtype, Element supertype) {
        store.addSupertype(id(subtype), id(supertype));
    }

    /** Adds nested scopes, such as {@code "Region > Fire"}, as far as they are new. */
    public void addScopes(String path) {
        store.addScopes(
                new Constraint.Forest(ScopePath.parse(path), true).path().labels());
    }

    /** Makes a scope the element's innermost one in its tree, in place of any other. */
    public void moveToScope(Element element, String label) {
        store.moveToScope(id(element), label);
    }

    /** Runs the work, and undoes its changes if it throws. Transactions nest. */
    public void atomically(Runnable work) {
        store.atomically(() -> {
            work.run();
            return MutableHost.ROOT;
        });
    }

    /** Applies a rule to one match, if there is any, and gives its parameters and the elements that it created. */
    public Option<Match> apply(Rule rule) {
        return matcher.any(rule.precondition()).map(match -> store.apply(rule.effects(), match));
    }

    /** Applies a rule for as long as it matches, and says how often. */
    public long applyWhilePossible(Rule rule) {
        long count = 0;
        while (apply(rule).isDefined()) {
            count++;
        }
        return count;
    }

    /**
     * Finds all matches first, then applies the rule to each one that still holds, and says how often. It is one step:
     * if any application fails, all are undone.
     */
    public int applyToAll(Rule rule) {
        Iterator<Match> matches = matcher.sortedMatches(rule.precondition()).iterator();
        return store.atomically(() -> {
            int count = 0;
            while (matches.hasNext()) {
                Match match = matches.next();
                if (matcher.stillHolds(rule.precondition(), match)) {
                    store.apply(rule.effects(), match);
                    count++;
                }
            }
            return count;
        });
    }

    private int typed(int element, Element... types) {
        for (Element type : types) {
            store.addType(element, id(type));
        }
        return element;
    }

    private Element element(int id) {
        return new Element(store, id);
    }

    private int id(Element element) {
        if (!element.host().equals(store)) {
            throw new IllegalArgumentException(element + " belongs to another model");
        }
        return element.id();
    }
}
