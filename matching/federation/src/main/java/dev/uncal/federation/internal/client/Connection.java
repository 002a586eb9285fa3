package dev.uncal.federation.internal.client;

import dev.uncal.federation.internal.wire.Rpc;
import dev.uncal.federation.internal.wire.Wire.Reply;
import dev.uncal.federation.internal.wire.Wire.Request;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientInterceptors;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.TlsChannelCredentials;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.MetadataUtils;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls one module. A call gives its whole answer or throws, so no part of one is ever used. */
final class Connection implements AutoCloseable {
    private static final int ATTEMPTS = 3;
    private static final long PAUSE_MILLISECONDS = 100;

    private final Route route;
    private final ManagedChannel managed;
    private final Channel channel;
    private long calls;

    Connection(Route route) {
        this.route = route;
        managed = builder(route)
                .overrideAuthority(route.address().toString())
                .maxInboundMessageSize(Rpc.MESSAGE_BYTES)
                .directExecutor()
                .build();
        channel = route.token()
                .map(token -> ClientInterceptors.intercept(
                        managed, MetadataUtils.newAttachHeadersInterceptor(token.headers())))
                .getOrElse(managed);
    }

    private static NettyChannelBuilder builder(Route route) {
        InetSocketAddress address = route.address().resolve();
        if (route.authority().isEmpty()) {
            return NettyChannelBuilder.forAddress(address, InsecureChannelCredentials.create());
        }
        Path authority = route.authority().get();
        try {
            return NettyChannelBuilder.forAddress(
                    address,
                    TlsChannelCredentials.newBuilder()
                            .trustManager(authority.toFile())
                            .build());
        } catch (IOException | IllegalArgumentException unusable) {
            throw UncalException.badInput(Diagnostic.of("cannot use " + authority + ": " + unusable.getMessage())
                    .withHint("give the server's certificate, or its authority's, as PEM"));
        }
    }

    long calls() {
        return calls;
    }

    /** The parts of the answer, joined. A broken connection is tried again within the deadline. */
    Reply call(Rpc rpc, Request.Builder request) {
        Request message = request.setModule(route.module()).build();
        if (message.getSerializedSize() > Rpc.MESSAGE_BYTES) {
            throw tooLarge("a request", Rpc.MESSAGE_BYTES);
        }
        CallOptions options =
                CallOptions.DEFAULT.withDeadlineAfter(route.deadline().toMillis(), TimeUnit.MILLISECONDS);
        for (int attempt = 1; ; attempt++) {
            try {
                calls++;
                return join(ClientCalls.blockingServerStreamingCall(channel, rpc.descriptor(), options, message));
            } catch (StatusRuntimeException failure) {
                if (failure.getStatus().getCode() != Status.Code.UNAVAILABLE || attempt == ATTEMPTS || !pause()) {
                    throw explain(failure.getStatus());
                }
                managed.resetConnectBackoff();
            }
        }
    }

    private Reply join(Iterator<Reply> parts) {
        Reply.Builder whole = Reply.newBuilder();
        long bytes = 0;
        while (parts.hasNext()) {
            Reply part = parts.next();
            bytes += part.getSerializedSize();
            if (bytes > Rpc.ANSWER_BYTES) {
                throw tooLarge("an answer", Rpc.ANSWER_BYTES);
            }
            whole.mergeFrom(part);
        }
        return whole.build();
    }

    private static boolean pause() {
        try {
            Thread.sleep(PAUSE_MILLISECONDS);
            return true;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private UncalException tooLarge(String what, int limit) {
        return UncalException.limit(
                Diagnostic.of(route + ": " + what + " is larger than the limit of " + (limit >> 20) + " MiB"));
    }

    private UncalException explain(Status status) {
        String said = String.valueOf(status.getDescription()).replaceAll("\\p{Cntrl}", " ");
        return switch (status.getCode()) {
            case DEADLINE_EXCEEDED ->
                UncalException.limit(Diagnostic.of(route + " did not answer within "
                                + route.deadline().toMillis() + " ms")
                        .withHint("raise the limit with --deadline"));
            case RESOURCE_EXHAUSTED -> UncalException.limit(Diagnostic.of(route + " refuses: " + said));
            case FAILED_PRECONDITION -> UncalException.badInput(Diagnostic.of(route + " refuses: " + said));
            case ABORTED ->
                new UncalException(
                        UncalException.Kind.CONFLICT,
                        Diagnostic.of(route + ": " + said).withHint("nothing was changed; run the command again"));
            case UNAUTHENTICATED ->
                UncalException.badInput(
                        Diagnostic.of(route + (route.token().isDefined() ? " refuses the token" : " needs a token"))
                                .withHint("give the server's with --remote-token " + route.module() + "=FILE"));
            default -> UncalException.badInput(unreached(status.getCause(), said));
        };
    }

    private Diagnostic unreached(@Nullable Throwable cause, String said) {
        if (Stream.iterate(cause, Objects::nonNull, Throwable::getCause)
                .anyMatch(CertificateException.class::isInstance)) {
            return Diagnostic.of(route + " has a certificate that is not trusted")
                    .withHint("--remote-ca must hold it or its authority's, and it must be valid now and name "
                            + route.address().host());
        }
        return Diagnostic.of(route + " cannot be reached, or broke off: "
                        + (cause == null || cause.getMessage() == null ? said : Rpc.reason(cause)))
                .withHint("check that uncal serve is running there, and that both sides or neither use TLS");
    }

    UncalException malformed() {
        return UncalException.badInput(Diagnostic.of(route + " sent a malformed answer"));
    }

    @Override
    public void close() {
        managed.shutdownNow();
    }
}
