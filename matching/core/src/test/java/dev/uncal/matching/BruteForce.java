package dev.uncal.matching;

import dev.uncal.matching.Constraint.Link;
import dev.uncal.matching.internal.model.ModelStore;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The meaning of {@link RandomPatterns}, without plans or indexes: it tries every element for every variable. Names that
 * start with Q are quantified, and M and N are counts.
 */
final class BruteForce {
    private final ModelStore store;
    private final List<Integer> elements;
    private final Map<Pattern, Set<List<Integer>>> known = new HashMap<>();

    BruteForce(RandomModel model) {
        store = model.store;
        elements = model.elements();
    }

    Set<List<Integer>> matches(Pattern pattern) {
        if (!known.containsKey(pattern)) {
            Set<List<Integer>> found = Set.of();
            do {
                known.put(pattern, found);
                found = new HashSet<>();
                for (var body : pattern.bodies()) {
                    solve(pattern, body.map(Pattern.Item::constraint).toJavaList(), 0, new HashMap<>(), found);
                }
            } while (!found.equals(known.get(pattern)));
        }
        return known.get(pattern);
    }

    private void solve(
            Pattern pattern, List<Constraint> body, int at, Map<Term, Integer> values, Set<List<Integer>> found) {
        if (at == body.size()) {
            if (!pattern.isInjective() || isInjective(body, values)) {
                found.add(pattern.parameters()
                        .map(name -> values.get(new Term.Variable(name)))
                        .toJavaList());
            }
            return;
        }
        Constraint constraint = body.get(at);
        Term free = constraint
                .terms()
                .find(term -> term instanceof Term.Variable && !isQuantified(term) && !values.containsKey(term))
                .getOrNull();
        if (free != null) {
            for (int value :
                    isCount(free) ? List.of(Match.encodeCount(count((Constraint.Use) constraint, values))) : elements) {
                values.put(free, value);
                solve(pattern, body, at, values, found);
            }
            values.remove(free);
        } else if (holds(constraint, values)) {
            solve(pattern, body, at + 1, values, found);
        }
    }

    private static boolean isQuantified(Term term) {
        return term.toString().startsWith("Q");
    }

    private static boolean isCount(Term term) {
        return term.toString().equals("M") || term.toString().equals("N");
    }

    private static boolean isInjective(List<Constraint> body, Map<Term, Integer> values) {
        Map<Term, Term> classes = new HashMap<>();
        values.keySet().stream().filter(term -> !isCount(term)).forEach(term -> classes.put(term, term));
        for (Constraint constraint : body) {
            if (constraint instanceof Constraint.Linked same && same.link() == Link.SAME) {
                Term from = classes.get(same.left());
                Term to = classes.get(same.right());
                classes.replaceAll((term, own) -> own.equals(from) ? to : own);
            }
        }
        Set<Term> distinct = new HashSet<>(classes.values());
        return distinct.stream().map(values::get).distinct().count() == distinct.size();
    }

    private boolean holds(Constraint constraint, Map<Term, Integer> values) {
        if (constraint instanceof Constraint.Is is) {
            return store.kind(values.get(is.element())) == is.kind();
        } else if (constraint instanceof Constraint.Linked linked) {
            int right = linked.right() instanceof Term.Named name
                    ? store.find(name.path(), name.kind())
                    : values.get(linked.right());
            return holds(linked.link(), values.get(linked.left()), right);
        } else if (constraint instanceof Constraint.InScope scope) {
            return scope.positive()
                    == store.scopes().innermost(values.get(scope.element())).anyMatch(own -> fits(own, scope.path()));
        } else if (constraint instanceof Constraint.Check check) {
            int[] arguments = check.terms().toJavaStream().mapToInt(values::get).toArray();
            return check.test().test(new Match(store, check.terms().map(Term::toString), arguments));
        } else if (constraint instanceof Constraint.Count count) {
            return values.get(count.result()) == Match.encodeCount(count(count, values));
        } else if (constraint instanceof Constraint.Find find) {
            return matches(find.pattern().get())
                    .contains(find.arguments().map(values::get).toJavaList());
        }
        return count((Constraint.Absent) constraint, values) == 0;
    }

    private boolean holds(Link link, int left, int right) {
        return switch (link) {
            case SOURCE -> store.source(left) == right;
            case TARGET -> store.target(left) == right;
            case INSTANCE_OF ->
                store.directTypes(left).anyMatch(type -> type == right || holds(Link.SUBTYPE_OF, type, right));
            case SUBTYPE_OF -> store.directSupertypes(left).anyMatch(type -> type == right || holds(link, type, right));
            case IN -> store.container(left) == right;
            case BELOW ->
                store.container(left) == right
                        || (store.container(left) != Host.NONE && holds(link, store.container(left), right));
            case SAME -> left == right;
            case DIFFERENT -> left != right;
        };
    }

    private int count(Constraint.Use use, Map<Term, Integer> values) {
        int count = 0;
        for (List<Integer> match : matches(use.pattern().get())) {
            Map<Term, Integer> local = new HashMap<>();
            boolean agrees = true;
            for (int i = 0; i < match.size(); i++) {
                Term argument = use.arguments().get(i);
                local.putIfAbsent(argument, values.getOrDefault(argument, match.get(i)));
                agrees &= local.get(argument).equals(match.get(i));
            }
            count += agrees ? 1 : 0;
        }
        return count;
    }

    private boolean fits(int scope, ScopePath path) {
        String nesting = "";
        for (int at = scope; at != Host.NONE; at = store.scopes().parent(at)) {
            nesting = "/" + store.scopes().label(at) + nesting;
        }
        return nesting.matches(path.levels()
                .map(level -> switch (level.toString()) {
                    case "..." -> "(/\\w+)*";
                    case "_" -> "/\\w+";
                    default -> "/" + level;
                })
                .mkString("(/\\w+)*", "", ""));
    }
}
