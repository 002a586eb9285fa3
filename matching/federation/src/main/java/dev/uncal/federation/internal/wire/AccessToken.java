package dev.uncal.federation.internal.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import io.grpc.Metadata;
import java.security.MessageDigest;

/** A shared secret. No message shows it. */
public final class AccessToken {
    private final String header;

    private AccessToken(String header) {
        this.header = header;
    }

    /** Space around it, such as a file's last line break, does not count. */
    public static AccessToken of(String text) {
        String secret = text.strip();
        if (!secret.matches("[!-~]{16,1000}")) {
            throw UncalException.badInput(Diagnostic.of("a token is one word of 16 to 1000 ASCII characters")
                    .withHint("make one with: openssl rand -hex 16"));
        }
        return new AccessToken("Bearer " + secret);
    }

    public Metadata headers() {
        Metadata headers = new Metadata();
        headers.put(Rpc.AUTHORIZATION, header);
        return headers;
    }

    /** Takes the same time wherever the first difference lies. */
    public boolean admits(Metadata headers) {
        String offered = headers.get(Rpc.AUTHORIZATION);
        return offered != null && MessageDigest.isEqual(offered.getBytes(UTF_8), header.getBytes(UTF_8));
    }
}
