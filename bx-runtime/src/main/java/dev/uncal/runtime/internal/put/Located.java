package dev.uncal.runtime.internal.put;

import dev.uncal.lang.internal.edit.Edit;
import io.vavr.collection.List;
import io.vavr.collection.Vector;

/**
 * A change of a view, in the numbers of today's view.
 *
 * @param newParts the insertions below inserted edges
 * @param sourceChanged whether today's view differs from the base
 * @param alreadyMade the edits that the source has had meanwhile
 */
record Located(Vector<Request> requests, Vector<Edit> newParts, boolean sourceChanged, List<Request> alreadyMade) {}
