package dev.uncal.federation;

import dev.uncal.federation.internal.client.Route;
import dev.uncal.federation.internal.wire.AccessToken;
import dev.uncal.federation.internal.wire.HostAndPort;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.control.Option;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;

/** How to reach a module that a {@link ModuleServer} serves. It is immutable. */
public final class Remote {
    /** The paper's: more than the 25 candidates that it assumes of a local edge. */
    private static final double OFFSET = 50;

    private static final Duration DEADLINE = Duration.ofSeconds(30);
    private static final Duration LONGEST_DEADLINE = Duration.ofDays(365);

    private final String module;
    private final HostAndPort address;
    private double offset = OFFSET;
    private Option<Path> authority = Option.none();
    private Option<AccessToken> token = Option.none();
    private Duration deadline = DEADLINE;
    private boolean makesBlocks = true;

    private Remote(String module, HostAndPort address) {
        this.module = module;
        this.address = address;
    }

    /** The module of this name at {@code HOST:PORT}. Any host but loopback needs {@link #withTls} and {@link #withToken}. */
    public static Remote at(String module, String address) {
        HostAndPort parsed = HostAndPort.parse(address);
        if (parsed.port() == 0) {
            throw UncalException.badInput(Diagnostic.of("no module can be reached at port 0")
                    .withHint("give the port that the server took, which uncal serve prints"));
        }
        return new Remote(module, parsed);
    }

    /** Uses TLS, and trusts only the certificates in this PEM file. */
    public Remote withTls(Path certificates) {
        return with(copy -> copy.authority = Option.some(certificates));
    }

    /** Sends the server's token with each call. */
    public Remote withToken(String secret) {
        return with(copy -> copy.token = Option.some(AccessToken.of(secret)));
    }

    /** How long one call may take, its retries included; 30 seconds by default, and a year at most. */
    public Remote withDeadline(Duration time) {
        if (time.isNegative() || time.isZero()) {
            throw new IllegalArgumentException("a deadline must be above zero, and is " + time);
        }
        return with(copy -> copy.deadline = time.compareTo(LONGEST_DEADLINE) > 0 ? LONGEST_DEADLINE : time);
    }

    /** What the planner adds to the cost of an operation in this module; 50 by default. Visiting a local element costs 1. */
    public Remote withOffset(double cost) {
        if (!Double.isFinite(cost) || cost < 0) {
            throw new IllegalArgumentException("an offset must be finite and not negative, and is " + cost);
        }
        return with(copy -> copy.offset = cost);
    }

    /** Makes one call for each remote operation and binding. That is of use only for comparison. */
    public Remote withoutBlocks() {
        return with(copy -> copy.makesBlocks = false);
    }

    private Remote with(Consumer<Remote> change) {
        Remote copy = new Remote(module, address);
        copy.offset = offset;
        copy.authority = authority;
        copy.token = token;
        copy.deadline = deadline;
        copy.makesBlocks = makesBlocks;
        change.accept(copy);
        return copy;
    }

    /** Opens nothing, and refuses an address that lacks the protection it needs. */
    Route route() {
        return new Route(module, address, offset, authority, token, deadline, makesBlocks);
    }

    @Override
    public String toString() {
        return module + " at " + address;
    }
}
