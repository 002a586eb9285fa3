package dev.uncal.matching.internal.plan;

import dev.uncal.matching.Host;
import dev.uncal.matching.Kind;
import dev.uncal.matching.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;

/** Reads counts and names off a host, and remembers them, to tell when the plans that relied on them are stale. */
public final class Statistics {
    /** A count has drifted once it has doubled or halved, and moved by this much. */
    private static final int SLACK = 8;

    /** Stands for a count of zero, after which every order of steps would look free. */
    private static final double NEARLY_NONE = 0.5;

    private record Reading(IntSupplier source, int value) {}

    private final Host host;
    private final Map<Object, Reading> counts = new HashMap<>();
    private final Map<Term.Named, Integer> names = new HashMap<>();
    private long countedAt;
    private long namedAt;
    private final long scopedAt;

    public Statistics(Host host) {
        this.host = host;
        countedAt = host.version();
        namedAt = host.namingVersion();
        scopedAt = host.scopes().version();
    }

    public Host host() {
        return host;
    }

    public int find(Term.Named name) {
        return names.computeIfAbsent(name, unseen -> host.find(name.path(), name.kind()));
    }

    public double count(Kind kind) {
        return read(kind, () -> host.count(kind));
    }

    public double instances(int type) {
        return read("instances " + type, () -> host.countInstances(type));
    }

    public double contents(int entity) {
        return read("contents " + entity, () -> host.countContents(entity));
    }

    public double members(int[] scopes) {
        return read(
                "members " + Arrays.toString(scopes),
                () -> Arrays.stream(scopes).map(host.scopes()::countMembers).sum());
    }

    private double read(Object key, IntSupplier source) {
        return Math.max(
                NEARLY_NONE, counts.computeIfAbsent(key, unseen -> new Reading(source, source.getAsInt())).value);
    }

    /** Whether a plan that relied on them could now give wrong matches. */
    boolean isInvalid() {
        return host.scopes().version() != scopedAt || namesChanged();
    }

    private boolean namesChanged() {
        if (host.namingVersion() == namedAt) {
            return false;
        }
        namedAt = host.namingVersion();
        return names.entrySet().stream()
                .anyMatch(name -> host.find(name.getKey().path(), name.getKey().kind()) != name.getValue());
    }

    boolean countsDrifted() {
        if (host.version() - countedAt < SLACK) {
            return false;
        }
        countedAt = host.version();
        for (Reading reading : counts.values()) {
            long now = reading.source.getAsInt();
            if (now > 2L * reading.value + SLACK || reading.value > 2 * now + SLACK) {
                return true;
            }
        }
        return false;
    }
}
