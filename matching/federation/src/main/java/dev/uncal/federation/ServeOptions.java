package dev.uncal.federation;

import dev.uncal.federation.internal.server.ListenSettings;
import dev.uncal.federation.internal.wire.AccessToken;
import dev.uncal.federation.internal.wire.HostAndPort;
import io.vavr.control.Option;
import java.nio.file.Path;

/** Where a {@link ModuleServer} listens, and how it is protected. It is immutable. */
public final class ServeOptions {
    /** Any free port on loopback, without TLS or a token. */
    public static final ServeOptions DEFAULT =
            new ServeOptions(new HostAndPort("127.0.0.1", 0), Option.none(), Option.none());

    private final HostAndPort address;
    private final Option<ListenSettings.Tls> tls;
    private final Option<AccessToken> token;

    private ServeOptions(HostAndPort address, Option<ListenSettings.Tls> tls, Option<AccessToken> token) {
        this.address = address;
        this.tls = tls;
        this.token = token;
    }

    /** Listens at {@code HOST:PORT}. Any host but loopback needs {@link #withTls} and {@link #withToken}. */
    public ServeOptions withAddress(String hostAndPort) {
        return new ServeOptions(HostAndPort.parse(hostAndPort), tls, token);
    }

    /** Uses TLS, with a certificate chain and its unencrypted PKCS #8 key, both as PEM files. */
    public ServeOptions withTls(Path certificate, Path key) {
        return new ServeOptions(address, Option.some(new ListenSettings.Tls(certificate, key)), token);
    }

    /** Answers only callers that send this secret, one word of 16 to 1,000 ASCII characters. */
    public ServeOptions withToken(String secret) {
        return new ServeOptions(address, tls, Option.some(AccessToken.of(secret)));
    }

    /** Opens nothing, and refuses an address that lacks the protection it needs. */
    ListenSettings listener() {
        return new ListenSettings(address, tls, token);
    }
}
