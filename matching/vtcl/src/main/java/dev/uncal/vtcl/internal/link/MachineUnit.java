package dev.uncal.vtcl.internal.link;

import dev.uncal.vtcl.internal.syntax.VtclFile;
import dev.uncal.vtcl.internal.syntax.WrittenName;
import io.vavr.collection.List;

/** A machine in its file: the place from which names are looked up. */
final class MachineUnit {
    final VtclFile file;
    final VtclFile.Machine machine;
    final List<String> path;

    MachineUnit(VtclFile file, VtclFile.Machine machine) {
        this.file = file;
        this.machine = machine;
        path = namespace().appendAll(machine.name().parts());
    }

    private List<String> namespace() {
        return file.namespace().map(WrittenName::parts).getOrElse(List.empty());
    }

    /** What may be left off the front of a name, besides nothing. */
    List<List<String>> prefixes() {
        return file.imports()
                .map(WrittenName::parts)
                .prepend(namespace())
                .filter(List::nonEmpty)
                .distinct();
    }
}
