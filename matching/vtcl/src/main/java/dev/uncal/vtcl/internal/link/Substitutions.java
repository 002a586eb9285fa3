package dev.uncal.vtcl.internal.link;

import dev.uncal.lang.internal.syntax.TreeMapper;
import dev.uncal.matching.Constraint;
import dev.uncal.matching.Host;
import dev.uncal.matching.Kind;
import dev.uncal.matching.Pattern;
import dev.uncal.matching.Term;
import dev.uncal.vtcl.Value;
import dev.uncal.vtcl.internal.run.RunContext;
import dev.uncal.vtcl.internal.syntax.AsmTerm;
import dev.uncal.vtcl.internal.syntax.Containment;
import dev.uncal.vtcl.internal.syntax.InfixOperator;
import dev.uncal.vtcl.internal.syntax.Stmt;
import dev.uncal.vtcl.internal.syntax.Use;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The values of quantified variables that satisfy a term. A {@code find} that the term requires gives the variables that
 * it has. Each other one ranges over its container, or else over all elements and the keys of the ASM functions that it indexes.
 */
final class Substitutions implements QuantifierCompiler.Source {
    /** Offers its variables each of their values, for as long as {@code rest} answers true. */
    private interface Generator {
        boolean each(Value[] frame, boolean needsAll, BooleanSupplier rest);
    }

    private final TermCompiler terms;
    private final int[] slots;
    private final List<Generator> generators;
    private final Predicate<Value[]> test;
    private final boolean isDecidedByAnyMatch;

    Substitutions(TermCompiler terms, Stmt.Quantifier syntax, int[] slots) {
        this.terms = terms;
        this.slots = slots;
        List<AsmTerm> required = conjuncts(syntax.condition());
        Option<AsmTerm.Find> find = required.find(term -> term instanceof AsmTerm.Find one && isGenerator(one, syntax))
                .map(AsmTerm.Find.class::cast);
        Predicate<Stmt.Quantified> isFound =
                one -> find.exists(known -> known.use().arguments().exists(argument -> is(argument, one)));
        List<AsmTerm> rest = required.filter(term -> !find.exists(known -> TreeMapper.same(known, term)));
        generators = syntax.variables()
                .filter(isFound.negate())
                .map(one -> range(one, syntax.condition()))
                .prependAll(find.map(
                        known -> matches(known.use(), syntax.variables().filter(isFound))));
        test = rest.map(new TermCompiler(terms.linker(), terms.variables(), true)::condition)
                .fold(frame -> true, Predicate::and);
        isDecidedByAnyMatch = rest.isEmpty() && generators.size() == 1;
    }

    private static List<AsmTerm> conjuncts(AsmTerm term) {
        return term instanceof AsmTerm.Binary and && and.operator() == InfixOperator.AND
                ? conjuncts(and.left()).appendAll(conjuncts(and.right()))
                : List.of(term);
    }

    /** Not if an argument or a container is computed from a variable that has no value yet. */
    private static boolean isGenerator(AsmTerm.Find find, Stmt.Quantifier syntax) {
        return !find.use()
                .arguments()
                .filter(argument -> !(argument instanceof AsmTerm.Variable))
                .appendAll(syntax.variables().flatMap(Stmt.Quantified::place).map(Containment::container))
                .flatMap(AsmTerm::variables)
                .exists(variable -> syntax.variables().exists(one -> is(variable, one)));
    }

    private static boolean is(AsmTerm term, Stmt.Quantified one) {
        return term instanceof AsmTerm.Variable variable
                && variable.name().equals(one.variable().name());
    }

    private Generator matches(Use use, List<Stmt.Quantified> found) {
        PatternQuery query = PatternQuery.of(
                terms,
                use,
                found.flatMap(one -> one.place().map(place -> new PatternQuery.Bound(one.variable(), place.link()))));
        List<ToIntFunction<Value[]>> containers =
                found.flatMap(Stmt.Quantified::place).map(place -> terms.element(place.container()));
        IntSet own = IntOpenHashSet.of(slots);
        return (frame, needsAll, rest) -> {
            int[] places = containers
                    .toJavaStream()
                    .mapToInt(container -> container.applyAsInt(frame))
                    .toArray();
            for (int[] match : needsAll ? query.all(frame, places) : Option.of(query.any(frame, places))) {
                query.bind(match, frame, own::contains);
                if (!rest.getAsBoolean()) {
                    return false;
                }
            }
            return true;
        };
    }

    private Generator range(Stmt.Quantified one, AsmTerm condition) {
        RunContext context = terms.linker().context;
        int slot = terms.variables().slot(one.variable());
        Function<Value[], Stream<Value>> values;
        if (one.place().isDefined()) {
            Pattern inside = Pattern.named("inside", "X", "C")
                    .body(body -> body.link(one.place().get().link(), "X", "C"));
            ToIntFunction<Value[]> container = terms.element(one.place().get().container());
            values = frame -> context.engine.all(inside, new int[] {Host.NONE, container.applyAsInt(frame)}).stream()
                    .map(match -> context.reference(match[0]));
        } else {
            List<Supplier<Stream<Value>>> keys = keys(one, condition);
            // The engine finds them, since it may know of more elements than the host holds.
            List<Pattern> kinds = List.of(Kind.values())
                    .map(kind -> Pattern.named("any", "X")
                            .body(body -> body.add(new Constraint.Is(kind, new Term.Variable("X")))));
            values = frame -> Stream.concat(
                    kinds.flatMap(any -> context.engine.all(any, new int[] {Host.NONE}))
                            .toJavaStream()
                            .map(match -> context.reference(match[0])),
                    keys.toJavaStream()
                            .flatMap(Supplier::get)
                            .filter(key -> !(key instanceof Value.Reference))
                            .distinct());
        }
        return (frame, needsAll, rest) -> values.apply(frame).allMatch(value -> {
            context.execution().step(one.variable().span());
            frame[slot] = value;
            return rest.getAsBoolean();
        });
    }

    private List<Supplier<Stream<Value>>> keys(Stmt.Quantified one, AsmTerm condition) {
        FunctionCompiler functions = terms.linker().functions;
        MachineUnit unit = terms.variables().unit;
        return condition
                .flatten()
                .filter(term -> term instanceof AsmTerm.Apply call && functions.isAsmFunction(unit, call))
                .map(AsmTerm.Apply.class::cast)
                .flatMap(call -> call.arguments()
                        .indexWhereOption(argument -> is(argument, one))
                        .map(at -> {
                            Supplier<Map<java.util.List<Value>, Value>> table = functions.tableOf(unit, call);
                            return () -> table.get().keySet().stream().map(location -> location.get(at));
                        }));
    }

    @Override
    public java.util.List<QuantifierCompiler.Candidate> find(Value[] frame, boolean needsAll) {
        java.util.List<QuantifierCompiler.Candidate> found = new ArrayList<>();
        generate(generators, frame, needsAll || !isDecidedByAnyMatch, () -> {
            if (test.test(frame)) {
                java.util.List<Value> values =
                        Arrays.stream(slots).mapToObj(slot -> frame[slot]).toList();
                found.add(new QuantifierCompiler.Candidate(values, target -> {
                    IntStream.range(0, slots.length).forEach(i -> target[slots[i]] = values.get(i));
                    return true;
                }));
            }
            return needsAll || found.isEmpty();
        });
        return found;
    }

    private static boolean generate(List<Generator> rest, Value[] frame, boolean needsAll, BooleanSupplier sink) {
        return rest.isEmpty()
                ? sink.getAsBoolean()
                : rest.head().each(frame, needsAll, () -> generate(rest.tail(), frame, needsAll, sink));
    }
}
