package dev.uncal.federation.internal.client;

import dev.uncal.matching.Constraint;
import dev.uncal.matching.Constraint.Link;
import dev.uncal.matching.Host;
import dev.uncal.matching.Kind;
import dev.uncal.matching.Term;
import dev.uncal.matching.internal.model.ModelStore;
import dev.uncal.matching.internal.plan.Atom;
import dev.uncal.matching.internal.plan.SearchGraph;
import dev.uncal.matching.internal.plan.Step;
import dev.uncal.matching.internal.plan.StepChoices;
import io.vavr.control.Option;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The host's steps for one search graph, with the remote offset added to those that look for a module's elements. A step
 * that only reads an element which is already bound stays local, since the reference node can answer it.
 */
final class RemoteSteps implements StepChoices {
    private final SearchGraph graph;
    private final StepChoices local;
    private final ModelStore store;
    private final List<Peer> peers;

    /** By slot. A slot that is neither here nor in {@link #localSlots} may hold an element of any module. */
    private final Map<Integer, Peer> homes = new HashMap<>();

    private final BitSet localSlots = new BitSet();

    RemoteSteps(SearchGraph graph, StepChoices local, ModelStore store, List<Peer> peers) {
        this.graph = graph;
        this.local = local;
        this.store = store;
        this.peers = peers;
        for (int slot = 0; slot < graph.slotCount(); slot++) {
            localSlots.set(slot, constant(slot) > ModelStore.ROOT && ownerOf(constant(slot)) == null);
        }
        for (Atom atom : graph.atoms()) {
            if (is(atom, Link.INSTANCE_OF) && constant(atom.slot(1)) != Host.NONE) {
                Peer owner = describerOf(constant(atom.slot(1)));
                // Nothing has the types of two modules, and a local search finds that out soonest.
                if (owner == null
                        || !homes.computeIfAbsent(atom.slot(0), slot -> owner).equals(owner)) {
                    localSlots.set(atom.slot(0));
                }
            }
        }
        homes.keySet().removeIf(localSlots::get);
    }

    @Override
    public Option<Step> offer(int number, BitSet bound) {
        return local.offer(number, bound).flatMap(step -> {
            Peer peer = remoteHome(step);
            if (peer != null) {
                return Option.when(isExpressible(step, peer), () -> dearer(step, peer.route.offset()));
            }
            return Option.some(needsEverything(step) ? dearer(step, costOfEverything()) : step);
        });
    }

    private static Step dearer(Step step, double extra) {
        return new Step(step.text(), step.covers(), step.binds(), step.work() + extra, step.branching(), step.action());
    }

    private double costOfEverything() {
        return peers.stream()
                .mapToDouble(peer -> peer.route.offset() * (1 + store.count(Kind.ENTITY)) + peer.references.countAll())
                .sum();
    }

    /** The module in which the step looks for elements, if it is one module that is known. */
    @Nullable
    Peer remoteHome(Step step) {
        Atom atom = searching(step);
        return atom == null ? null : homes.get(atom.slot(0));
    }

    /** Whether the step looks for elements that no type ties to a module. */
    boolean needsEverything(Step step) {
        Atom atom = searching(step);
        return atom != null
                && !homes.containsKey(atom.slot(0))
                && atom.slots().intStream().noneMatch(localSlots::get);
    }

    /** The atom by which a step finds what its bound elements do not point to. */
    private @Nullable Atom searching(Step step) {
        for (int number : step.covers()) {
            Atom atom = graph.atoms().get(number);
            boolean searches = atom.constraint() instanceof Constraint.Is
                    || (atom.constraint() instanceof Constraint.Linked
                            && !is(atom, Link.SAME)
                            && !is(atom, Link.DIFFERENT)
                            && !is(atom, Link.SUBTYPE_OF));
            if (searches && step.binds().contains(atom.slot(0))) {
                return atom;
            }
        }
        return null;
    }

    /** Whether a block for this module can hold the step. */
    boolean isExpressible(Step step, Peer peer) {
        return step.covers().intStream().mapToObj(graph.atoms()::get).allMatch(atom -> {
            if (is(atom, Link.INSTANCE_OF)) {
                return peer.references.described(constant(atom.slot(1))) != null;
            }
            return is(atom, Link.DIFFERENT)
                    || ((is(atom, Link.SOURCE) || is(atom, Link.TARGET)) && isAt(atom.slot(0), peer));
        });
    }

    boolean isAt(int slot, Peer peer) {
        return peer.equals(homes.get(slot));
    }

    int constant(int slot) {
        return graph.term(slot) instanceof Term.Named name ? store.find(ModelStore.ROOT, name.path()) : Host.NONE;
    }

    private @Nullable Peer ownerOf(int element) {
        return peers.stream()
                .filter(peer -> peer.references.has(element))
                .findFirst()
                .orElse(null);
    }

    private @Nullable Peer describerOf(int type) {
        Peer owner = ownerOf(type);
        return owner != null && owner.references.described(type) != null ? owner : null;
    }

    static boolean is(Atom atom, Link link) {
        return atom.constraint() instanceof Constraint.Linked linked && linked.link() == link;
    }
}
