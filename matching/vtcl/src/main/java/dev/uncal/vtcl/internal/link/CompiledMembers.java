package dev.uncal.vtcl.internal.link;

import static java.util.Objects.requireNonNull;

import dev.uncal.vtcl.internal.syntax.Member;
import java.util.IdentityHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Compiles each member once. A use gets a supplier, since a member may use itself while it is being compiled. */
final class CompiledMembers<T> {
    private final IdentityHashMap<Member, AtomicReference<T>> compiled = new IdentityHashMap<>();

    Supplier<T> of(Member member, Supplier<T> compile) {
        AtomicReference<T> known = compiled.get(member);
        AtomicReference<T> cell = known == null ? new AtomicReference<>() : known;
        if (known == null) {
            compiled.put(member, cell);
            cell.set(compile.get());
        }
        return () -> requireNonNull(cell.get());
    }
}
