package dev.uncal.matching.internal.plan;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.matching.Constraint;
import dev.uncal.matching.Constraint.Link;
import dev.uncal.matching.Kind;
import dev.uncal.matching.Pattern;
import dev.uncal.matching.Term;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** One body as a net of predicates over numbered slots: the parameters first, then the other variables and the constants. */
public final class SearchGraph {
    private final Pattern pattern;
    private final ArrayList<Term> terms = new ArrayList<>();
    private final ArrayList<Atom> atoms = new ArrayList<>();

    /** What is bound at the start: the given parameters, and the constants. */
    private final BitSet given;

    /** The variables that only negations and counts use. */
    private final BitSet quantified = new BitSet();

    public SearchGraph(Pattern pattern, List<Pattern.Item> body, BitSet boundParameters, CallGraph calls) {
        this.pattern = pattern;
        given = (BitSet) boundParameters.clone();
        pattern.parameters().forEach(name -> terms.add(new Term.Variable(name)));
        for (Pattern.Item item : body.distinctBy(Pattern.Item::constraint)) {
            add(item.constraint(), item.place());
        }
        findQuantified();
        if (pattern.isInjective()) {
            addInjectivity(calls.mayCoincide(body));
        }
    }

    public Pattern pattern() {
        return pattern;
    }

    public java.util.List<Atom> atoms() {
        return atoms;
    }

    public int slotCount() {
        return terms.size();
    }

    public Term term(int slot) {
        return terms.get(slot);
    }

    public BitSet given() {
        return (BitSet) given.clone();
    }

    public boolean isQuantified(int slot) {
        return quantified.get(slot);
    }

    /** The first place where a slot is used, or else the pattern's. */
    public Option<Span> placeOf(int slot) {
        return Vector.ofAll(atoms)
                .filter(atom -> atom.slots().contains(slot))
                .flatMap(Atom::place)
                .headOption()
                .orElse(pattern.place());
    }

    private void add(Constraint constraint, Option<Span> place) {
        IntList slots = new IntArrayList();
        for (Term term : constraint.terms()) {
            if (!terms.contains(term)) {
                given.set(terms.size(), term instanceof Term.Named);
                terms.add(term);
            }
            slots.add(terms.indexOf(term));
        }
        atoms.add(new Atom(constraint, slots, place));
    }

    private void findQuantified() {
        quantified.set(pattern.parameters().size(), terms.size());
        quantified.andNot(given);
        for (Atom atom : atoms) {
            if (atom.constraint() instanceof Constraint.Count) {
                quantified.clear(atom.slot(atom.slots().size() - 1));
            } else if (!(atom.constraint() instanceof Constraint.Absent)) {
                atom.slots().forEach(quantified::clear);
            }
        }
    }

    private void addInjectivity(BiPredicate<Term, Term> mayCoincide) {
        List<Term> exempt = List.ofAll(atoms).map(Atom::constraint).flatMap(constraint -> {
            if (constraint instanceof Constraint.Count count) {
                return Option.some(count.result());
            }
            return constraint instanceof Constraint.Computed computed ? Option.some(computed.result()) : Option.none();
        });
        int[] variables = IntStream.range(0, terms.size())
                .filter(slot ->
                        term(slot) instanceof Term.Variable && !quantified.get(slot) && !exempt.contains(term(slot)))
                .toArray();
        Vector<Option<Kind>> kinds = Vector.ofAll(variables).map(this::kindOf);
        for (int i = 0; i < variables.length; i++) {
            for (int j = i + 1; j < variables.length; j++) {
                boolean differInKind = kinds.get(i).isDefined()
                        && kinds.get(j).isDefined()
                        && !kinds.get(i).equals(kinds.get(j));
                if (!differInKind && !mayCoincide.test(term(variables[i]), term(variables[j]))) {
                    add(new Constraint.Linked(Link.DIFFERENT, term(variables[i]), term(variables[j])), Option.none());
                }
            }
        }
    }

    private Option<Kind> kindOf(int slot) {
        for (Atom atom : atoms) {
            if (atom.constraint() instanceof Constraint.Is is && atom.slot(0) == slot) {
                return Option.some(is.kind());
            } else if (atom.constraint() instanceof Constraint.Linked linked
                    && linked.link() == Link.INSTANCE_OF
                    && atom.slot(0) == slot
                    && linked.right() instanceof Term.Named type) {
                return Option.some(type.kind());
            }
        }
        return Option.none();
    }
}
