package dev.uncal.vtcl.internal.syntax;

import io.vavr.collection.List;
import io.vavr.control.Option;

/** One file. */
public record VtclFile(Option<WrittenName> namespace, List<WrittenName> imports, List<Machine> machines) {
    /** A machine and its members. */
    public record Machine(WrittenName name, List<Member> members) {}
}
