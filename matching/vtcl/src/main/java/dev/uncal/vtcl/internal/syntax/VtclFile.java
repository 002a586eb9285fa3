package dev.uncal.vtcl.internal.syntax;

import io.vavr.collection.List;
import io.vavr.control.Option;

/** One file. */
public record VtclFile(Option<Name> namespace, List<Name> imports, List<Machine> machines) {
    /** A machine and its members. */
    public record Machine(Name name, List<Member> members) {}
}
