package dev.uncal.matching.internal.plan;

import dev.uncal.matching.Constraint.Link;
import dev.uncal.matching.Cursor;
import dev.uncal.matching.Host;
import dev.uncal.matching.Kind;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Deque;

/** The steps of the predicates on two elements: a check for BB, and a way to the free one for BF and FB. */
final class LinkSteps {
    /** Guesses, for what the statistics cannot tell. */
    private static final double FEW = 3;

    private static final double SOME = 10;

    private final Estimates estimates;
    private final Statistics statistics;
    private final Host host;

    LinkSteps(Estimates estimates) {
        this.estimates = estimates;
        statistics = estimates.statistics;
        host = estimates.host;
    }

    Option<Step> offer(AdornedAtom draft, Link link) {
        int left = draft.atom().slot(0);
        int right = draft.atom().slot(1);
        if (draft.isAllBound()) {
            return switch (link) {
                case SAME -> draft.check(1 / estimates.population(left), frame -> frame[left] == frame[right]);
                // Two counts may well be equal.
                case DIFFERENT ->
                    draft.check(
                            1,
                            frame -> frame[left] != frame[right]
                                    || (frame[left] < 0 && draft.atom().place().isEmpty()));
                default ->
                    draft.check(
                            selectivity(draft.atom(), link),
                            frame -> frame[left] >= 0 && frame[right] >= 0 && holds(link, frame[left], frame[right]));
            };
        } else if (link == Link.DIFFERENT) {
            return Option.none();
        } else if (link == Link.SAME) {
            int known = draft.isBound(0) ? left : right;
            return draft.bound().get(known)
                    ? draft.extend(draft.isBound(0) ? 1 : 0, 1, frame -> Cursor.of(frame[known]))
                    : Option.none();
        } else if (draft.isBound(0) && (link == Link.SOURCE || link == Link.TARGET)) {
            return draft.follow(0, 1, link == Link.SOURCE ? host::source : host::target);
        } else if (draft.isBound(0)) {
            return draft.extend(
                    1, link == Link.IN ? 1 : FEW, frame -> frame[left] < 0 ? Cursor.EMPTY : rightOf(link, frame[left]));
        }
        return draft.isBound(1) ? leftward(draft, link) : Option.none();
    }

    private boolean holds(Link link, int left, int right) {
        return switch (link) {
            case SOURCE -> host.source(left) == right;
            case TARGET -> host.target(left) == right;
            case INSTANCE_OF -> host.isInstance(left, right);
            case IN -> host.container(left) == right;
            case BELOW -> containers(left).anyMatch(container -> container == right);
            default -> host.supertypes(left).anyMatch(type -> type == right);
        };
    }

    private double selectivity(Atom atom, Link link) {
        int constant = estimates.constant(atom.slot(1));
        if (link == Link.SOURCE || link == Link.TARGET) {
            return 1 / estimates.spread(atom);
        } else if (link == Link.INSTANCE_OF && constant != Host.NONE) {
            // An element that a typed relation led to is mostly of the type that the metamodel promises.
            return estimates
                    .populationByEnds(atom.slot(0))
                    .map(all -> statistics.instances(constant) / all)
                    .getOrElse(1.0);
        }
        return HostSteps.EVEN_ODDS;
    }

    private Cursor rightOf(Link link, int left) {
        return switch (link) {
            case INSTANCE_OF -> host.types(left);
            // The root is a container only where it is asked for.
            case IN -> Cursor.of(host.container(left)).filter(this::hasContainer);
            case BELOW -> containers(left).filter(this::hasContainer);
            default -> host.supertypes(left);
        };
    }

    private boolean hasContainer(int entity) {
        return host.container(entity) != Host.NONE;
    }

    private Option<Step> leftward(AdornedAtom draft, Link link) {
        int right = draft.atom().slot(1);
        int constant = estimates.constant(right);
        if (link == Link.SOURCE || link == Link.TARGET) {
            return relationsAt(draft, link == Link.SOURCE);
        } else if (constant != Host.NONE && link == Link.INSTANCE_OF) {
            double count = statistics.instances(constant);
            return draft.scan(count, count, from -> host.instances(constant, from));
        } else if (constant != Host.NONE && link == Link.IN) {
            double count = statistics.contents(constant);
            return draft.scan(count, count, from -> host.contents(constant, from));
        }
        double entities = statistics.count(Kind.ENTITY);
        double guess = switch (link) {
            case INSTANCE_OF -> (entities + statistics.count(Kind.RELATION)) / SOME;
            case IN -> Math.sqrt(entities);
            case BELOW -> entities * HostSteps.EVEN_ODDS;
            default -> FEW;
        };
        return draft.extend(
                0,
                guess,
                frame -> frame[right] < 0
                        ? Cursor.EMPTY
                        : switch (link) {
                            case INSTANCE_OF -> host.instances(frame[right], Host.NONE);
                            case IN -> host.contents(frame[right], Host.NONE);
                            case BELOW -> descendants(frame[right]);
                            default -> host.subtypes(frame[right]);
                        });
    }

    /** Only relations of the right type are visited, which settles that atom too. */
    private Option<Step> relationsAt(AdornedAtom draft, boolean outgoing) {
        int relation = draft.atom().slot(0);
        int end = draft.atom().slot(1);
        int type = estimates.typeOf(relation);
        Option<Step> step = draft.extend(0, estimates.relations(relation) / estimates.spread(draft.atom()), frame -> {
            if (frame[end] < 0) {
                return Cursor.EMPTY;
            }
            return outgoing ? host.outgoing(frame[end], type) : host.incoming(frame[end], type);
        });
        IntList both = IntList.of(draft.number(), estimates.typeAtom(relation));
        return type == Host.NONE
                ? step
                : step.map(own -> new Step(own.text(), both, own.binds(), own.work(), own.branching(), own.action()));
    }

    private Cursor containers(int entity) {
        int[] at = {entity};
        return () -> {
            at[0] = at[0] == Host.NONE ? Host.NONE : host.container(at[0]);
            return at[0];
        };
    }

    private Cursor descendants(int entity) {
        Deque<Cursor> open = new ArrayDeque<>();
        open.push(host.contents(entity, Host.NONE));
        return () -> {
            while (!open.isEmpty()) {
                int found = open.element().next();
                if (found != Host.NONE) {
                    open.push(host.contents(found, Host.NONE));
                    return found;
                }
                open.pop();
            }
            return Host.NONE;
        };
    }
}
