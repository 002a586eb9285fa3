package dev.uncal.matching.internal.model;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.matching.Constraint;
import dev.uncal.matching.Effect;
import dev.uncal.matching.Host;
import dev.uncal.matching.Match;
import dev.uncal.matching.ScopePath;
import dev.uncal.matching.Term;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Applies a rule to one match, in a transaction. */
final class Rewriter {
    private final ModelStore store;
    private final ScopeForest forest;
    private final IntArrayList values = new IntArrayList();
    private List<String> variables;

    private Rewriter(ModelStore store, Match match) {
        this.store = store;
        forest = store.scopes();
        variables = match.variables();
        for (int i = 0; i < variables.size(); i++) {
            values.add(match.raw(i));
        }
    }

    /** The match, extended by what the rule created. If an effect is not allowed, the model stays as it was. */
    static Match apply(ModelStore store, List<Effect> effects, Match match) {
        Rewriter rewriter = new Rewriter(store, match);
        store.atomically(() -> {
            effects.forEach(rewriter::apply);
            return ModelStore.ROOT;
        });
        return rewriter.match();
    }

    private Match match() {
        return new Match(store, variables, values.toIntArray());
    }

    private void apply(Effect effect) {
        if (effect instanceof Effect.CreateEntity create) {
            bind(
                    create.variable(),
                    store.addEntity(create.container().map(this::element).getOrElse(ModelStore.ROOT), null));
        } else if (effect instanceof Effect.CreateRelation create) {
            bind(create.variable(), store.addRelation(null, element(create.source()), element(create.target())));
        } else if (effect instanceof Effect.Connect connect) {
            connect(connect.link(), element(connect.left()), element(connect.right()));
        } else if (effect instanceof Effect.Disconnect disconnect) {
            disconnect(disconnect.link(), element(disconnect.left()), element(disconnect.right()));
        } else if (effect instanceof Effect.Delete delete) {
            store.delete(element(delete.element()));
        } else if (effect instanceof Effect.SetValue set) {
            store.setValue(element(set.entity()), set.value().apply(match()));
        } else if (effect instanceof Effect.EnterScope enter) {
            enter(store.requireMovable(element(enter.element())), enter.path(), enter.replaces());
        } else if (effect instanceof Effect.LeaveScope leave) {
            int element = element(leave.element());
            Arrays.stream(forest.innermost(element)
                            .filter(scope -> leave.path().endsAt(forest, scope))
                            .toArray())
                    .forEach(scope -> forest.leave(element, scope));
        } else {
            reshape((Effect.ReshapeScopes) effect);
        }
    }

    private void connect(Constraint.Link link, int left, int right) {
        switch (link) {
            case SOURCE -> store.setSource(left, right);
            case TARGET -> store.setTarget(left, right);
            case INSTANCE_OF -> store.addType(left, right);
            case SUBTYPE_OF -> store.addSupertype(left, right);
            case IN -> store.move(left, right);
            case BELOW -> {
                if (left == right || !store.isWithin(left, right)) {
                    store.move(left, right);
                }
            }
            case SAME, DIFFERENT -> throw refusal("a rule cannot merge or split elements");
        }
    }

    private void disconnect(Constraint.Link link, int left, int right) {
        switch (link) {
            case INSTANCE_OF -> store.removeType(left, right);
            case SUBTYPE_OF -> store.removeSupertype(left, right);
            default -> throw refusal("a rule cannot remove a link " + link + "; it can set another");
        }
    }

    private void enter(int element, ScopePath path, boolean replaces) {
        if (!(path.levels().last() instanceof ScopePath.Labelled innermost)) {
            throw refusal("'" + path + "' does not say which scope to put " + store.qualifiedName(element) + " in");
        }
        int scope = forest.require(innermost.label());
        if (!path.endsAt(forest, scope)) {
            throw UncalException.badInput(Diagnostic.of("the scopes are not nested as " + path)
                    .withHint("only scopes(…) changes the forest"));
        }
        if (replaces) {
            forest.move(element, scope);
        } else {
            forest.enter(element, scope);
        }
    }

    private void reshape(Effect.ReshapeScopes reshape) {
        for (Tuple2<String, String> nesting : nestings(reshape.before()).removeAll(nestings(reshape.after()))) {
            int inner = forest.find(nesting._2);
            if (inner != Host.NONE && forest.parent(inner) == forest.find(nesting._1)) {
                forest.detach(inner);
            }
        }
        reshape.before()
                .flatMap(ScopePath::labels)
                .distinct()
                .removeAll(reshape.after().flatMap(ScopePath::labels))
                .map(forest::find)
                .filter(scope -> scope != Host.NONE)
                .forEach(forest::remove);
        reshape.after().forEach(path -> forest.declare(path.labels()));
    }

    private static List<Tuple2<String, String>> nestings(List<ScopePath> paths) {
        return paths.flatMap(path -> path.labels().zip(path.labels().tail()));
    }

    private void bind(String variable, int element) {
        int known = variables.indexOf(variable);
        if (known >= 0) {
            values.set(known, element);
        } else {
            variables = variables.append(variable);
            values.add(element);
        }
    }

    private int element(Term term) {
        int found;
        if (term instanceof Term.Named named) {
            found = store.find(named.path(), named.kind());
        } else {
            int index = variables.indexOf(term.toString());
            found = index < 0 ? Host.NONE : values.getInt(index);
        }
        if (found < 0) {
            throw refusal(
                    term instanceof Term.Named
                            ? "there is no element " + term
                            : "the variable " + term + " holds no element");
        }
        return found;
    }

    private static UncalException refusal(String message) {
        return UncalException.badInput(Diagnostic.of(message));
    }
}
