package dev.uncal.federation.internal.server;

import dev.uncal.federation.internal.wire.AccessToken;
import dev.uncal.federation.internal.wire.HostAndPort;
import io.vavr.control.Option;
import java.nio.file.Path;

/** Where a server listens, and how it is protected. There is none for an address that lacks the protection it needs. */
public record ListenSettings(HostAndPort address, Option<Tls> tls, Option<AccessToken> token) {
    /** PEM files: a certificate chain, and its unencrypted PKCS #8 key. */
    public record Tls(Path certificate, Path key) {}

    public ListenSettings {
        address.requireProtection(tls.isDefined(), token.isDefined(), "give --certificate, --key and --token");
    }
}
