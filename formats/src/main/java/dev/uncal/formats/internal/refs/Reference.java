package dev.uncal.formats.internal.refs;

import dev.uncal.formats.internal.files.FileSet;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * A {@code $ref} member that is followed, in the numbers of {@link FileSet}.
 *
 * @param holder the object that has the member
 * @param member the edge of its key
 * @param value the edge of its string
 * @param target the node that it names, which may hold a reference in turn
 * @param route what its pointer depends on: each edge that it takes by a key or a reference, and the complement of each array that it
 *     indexes
 */
record Reference(int holder, int member, int value, int target, IntList route) {}
