package dev.uncal.federation.internal.wire;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A host and a port. Nothing but {@link #resolve} touches the network. */
public record HostAndPort(String host, int port) {
    private static final Pattern FORM = Pattern.compile("(?:\\[([0-9a-fA-F:.]+)]|([\\w.-]+)):(\\d{1,5})");
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)localhost|::1|127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}");

    public static HostAndPort parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(3)) > 65_535) {
            throw UncalException.badInput(Diagnostic.of("'" + text + "' is no address")
                    .withHint("write HOST:PORT, such as 127.0.0.1:7001 or [::1]:7001"));
        }
        return new HostAndPort(
                parts.group(1) != null ? parts.group(1) : parts.group(2), Integer.parseInt(parts.group(3)));
    }

    /** Refuses to leave the machine in the clear. It goes by the spelling, so no name server has a say. */
    public void requireProtection(boolean hasTls, boolean hasToken, String hint) {
        if (!LOOPBACK.matcher(host).matches() && !(hasTls && hasToken)) {
            throw UncalException.badInput(
                    Diagnostic.of(this + " is not a loopback address, so it needs TLS and a token")
                            .withHint(hint));
        }
    }

    public InetSocketAddress resolve() {
        InetSocketAddress found = host.equalsIgnoreCase("localhost")
                ? new InetSocketAddress(InetAddress.getLoopbackAddress(), port)
                : new InetSocketAddress(host, port);
        if (found.isUnresolved()) {
            throw UncalException.badInput(Diagnostic.of("there is no host " + host));
        }
        return found;
    }

    @Override
    public String toString() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
