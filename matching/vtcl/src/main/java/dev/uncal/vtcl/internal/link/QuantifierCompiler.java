package dev.uncal.vtcl.internal.link;

import dev.uncal.vtcl.Value;
import dev.uncal.vtcl.internal.run.CompiledStatement;
import dev.uncal.vtcl.internal.run.Execution;
import dev.uncal.vtcl.internal.syntax.AsmTerm;
import dev.uncal.vtcl.internal.syntax.LocatedErrors;
import dev.uncal.vtcl.internal.syntax.Member;
import dev.uncal.vtcl.internal.syntax.Stmt;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Compiles {@code choose} and {@code forall}. Both first find their candidates, and only then change anything. */
final class QuantifierCompiler {
    /**
     * One substitution.
     *
     * @param key the values of the quantified variables; {@code forall} takes one candidate for each
     * @param start binds the variables, and applies the GT rule if there is one
     */
    record Candidate(java.util.List<Value> key, CompiledStatement start) {}

    /** Finds the candidates; or at least one, if that is all that is {@code needed}. */
    interface Source {
        java.util.List<Candidate> find(Value[] frame, boolean needsAll);
    }

    private final MachineLinker linker;
    private final Stmt.Quantifier syntax;
    private final TermCompiler terms;
    private final int[] slots;

    private QuantifierCompiler(MachineLinker linker, VisibleVariables around, Stmt.Quantifier syntax) {
        this.linker = linker;
        this.syntax = syntax;
        terms = new TermCompiler(linker, around.defineAll(syntax.variables().map(Stmt.Quantified::variable)), false);
        slots = syntax.variables()
                .toJavaStream()
                .mapToInt(one -> terms.variables().slot(one.variable()))
                .toArray();
    }

    static CompiledStatement compile(MachineLinker linker, VisibleVariables around, Stmt.Quantifier syntax) {
        return new QuantifierCompiler(linker, around, syntax).compile();
    }

    private CompiledStatement compile() {
        Source source = syntax.applies()
                ? applications((AsmTerm.Apply) syntax.condition())
                : new Substitutions(terms, syntax, slots);
        CompiledStatement body = new StatementCompiler(linker, terms.variables()).compile(syntax.body());
        return frame -> {
            Execution execution = linker.context.execution();
            for (int slot : slots) {
                frame[slot] = Value.UNDEF;
            }
            boolean needsAll = syntax.isForall() || execution.isSeeded();
            java.util.List<Candidate> found = source.find(frame, needsAll);
            if (found.size() > 1) {
                Set<java.util.List<Value>> seen = new HashSet<>();
                found = found.stream()
                        .filter(candidate -> seen.add(candidate.key))
                        .toList();
            }
            if (!syntax.isForall()) {
                return found.isEmpty()
                        ? execution.fail(syntax.span(), "this choose finds nothing")
                        : (needsAll ? execution.draw(found) : found.get(0)).start.execute(frame) && body.execute(frame);
            }
            return found.stream().allMatch(candidate -> candidate.start.execute(frame) && body.execute(frame));
        };
    }

    private Source applications(AsmTerm.Apply call) {
        MemberLookup.Defined<Member.GtRule> rule = linker.members.require(
                terms.variables().unit,
                call.name(),
                Member.GtRule.class,
                call.arguments().size());
        ArgumentPassing passing = new ArgumentPassing(terms, rule.member().parameters(), call.arguments());
        int[] positions = syntax.variables()
                .toJavaStream()
                .mapToInt(one -> positionOf(one.variable(), call))
                .toArray();
        List<ToIntFunction<Value[]>> containers =
                syntax.variables().flatMap(Stmt.Quantified::place).map(place -> terms.element(place.container()));
        Supplier<List<RuleCompiler.Way>> ways = linker.rules.gt(rule);
        Lazy<List<Source>> sources = Lazy.of(
                () -> ways.get().map(way -> applications(call, rule.member(), way, passing, positions, containers)));
        return (frame, needsAll) -> {
            java.util.List<Candidate> found = new ArrayList<>();
            for (Source source : sources.get()) {
                found.addAll(needsAll || found.isEmpty() ? source.find(frame, needsAll) : java.util.List.of());
            }
            return found;
        };
    }

    private Source applications(
            AsmTerm.Apply call,
            Member.GtRule rule,
            RuleCompiler.Way way,
            ArgumentPassing passing,
            int[] positions,
            List<ToIntFunction<Value[]>> containers) {
        Function<AsmTerm.Variable, AsmTerm.Variable> inside =
                variable -> rule.parameters().get(positionOf(variable, call)).variable();
        List<PatternQuery.Bound> bounds = syntax.variables()
                .flatMap(one ->
                        one.place().map(place -> new PatternQuery.Bound(inside.apply(one.variable()), place.link())));
        // A variable that is passed twice makes two parameters one.
        List<AsmTerm> arguments = way.arguments()
                .map(argument -> argument.substitute(variable -> rule.parameters()
                        .map(parameter -> parameter.variable().name())
                        .indexOfOption(variable.name())
                        .map(call.arguments()::get)
                        .flatMap(passed -> passed instanceof AsmTerm.Variable same && isQuantified(same)
                                ? Option.some(inside.apply(same))
                                : Option.none())
                        .getOrElse(variable)));
        PatternQuery query =
                PatternQuery.of(new TermCompiler(linker, way.variables(), false), way.pattern(), arguments, bounds);
        int[] twins = call.arguments()
                .toJavaStream()
                .mapToInt(passed ->
                        passed instanceof AsmTerm.Variable same && isQuantified(same) ? positionOf(same, call) : -1)
                .toArray();
        String name = rule.name().toString();
        return (frame, needsAll) -> {
            Value[] entered = passing.enter(frame, way.variables());
            int[] places = containers
                    .toJavaStream()
                    .mapToInt(container -> container.applyAsInt(frame))
                    .toArray();
            java.util.List<Candidate> found = new ArrayList<>();
            for (int[] match : needsAll ? query.all(entered, places) : Option.of(query.any(entered, places))) {
                Value[] own = entered.clone();
                query.bind(match, own, slot -> true);
                IntStream.range(0, twins.length).filter(at -> twins[at] >= 0).forEach(at -> own[at] = own[twins[at]]);
                found.add(new Candidate(
                        Arrays.stream(positions).mapToObj(at -> own[at]).toList(), caller -> {
                            boolean succeeded =
                                    linker.context.execution().call(name, Option.some(call.span()), way.body(), own);
                            for (int i = 0; i < slots.length; i++) {
                                caller[slots[i]] = own[positions[i]];
                            }
                            passing.leave(own, caller);
                            return succeeded;
                        }));
            }
            return found;
        };
    }

    private boolean isQuantified(AsmTerm.Variable variable) {
        return syntax.variables().exists(one -> one.variable().name().equals(variable.name()));
    }

    private static int positionOf(AsmTerm.Variable variable, AsmTerm.Apply call) {
        return call.arguments()
                .indexWhereOption(argument -> argument instanceof AsmTerm.Variable passed
                        && passed.name().equals(variable.name()))
                .getOrElseThrow(() -> LocatedErrors.error(
                        variable.span(),
                        variable.name() + " is not passed to " + call.name() + ", so nothing gives it a value"));
    }
}
