package dev.uncal.federation;

import dev.uncal.federation.internal.server.Listener;
import dev.uncal.federation.internal.wire.Address;
import dev.uncal.federation.internal.wire.Token;
import io.vavr.control.Option;
import java.nio.file.Path;

/** Where a {@link ModuleServer} listens, and how it is protected. It is immutable. */
public final class ServeOptions {
    /** Any free port on loopback, without TLS or a token. */
    public static final ServeOptions DEFAULT =
            new ServeOptions(new Address("127.0.0.1", 0), Option.none(), Option.none());

    private final Address address;
    private final Option<Listener.Tls> tls;
    private final Option<Token> token;

    private ServeOptions(Address address, Option<Listener.Tls> tls, Option<Token> token) {
        this.address = address;
        this.tls = tls;
        this.token = token;
    }

    /** Listens at {@code HOST:PORT}. Any host but loopback needs {@link #withTls} and {@link #withToken}. */
    public ServeOptions withAddress(String hostAndPort) {
        return new ServeOptions(Address.parse(hostAndPort), tls, token);
    }

    /** Uses TLS, with a certificate chain and its unencrypted PKCS #8 key, both as PEM files. */
    public ServeOptions withTls(Path certificate, Path key) {
        return new ServeOptions(address, Option.some(new Listener.Tls(certificate, key)), token);
    }

    /** Answers only callers that send this secret, one word of 16 to 1,000 ASCII characters. */
    public ServeOptions withToken(String secret) {
        return new ServeOptions(address, tls, Option.some(Token.of(secret)));
    }

    /** Opens nothing, and refuses an address that lacks the protection it needs. */
    Listener listener() {
        return new Listener(address, tls, token);
    }
}
