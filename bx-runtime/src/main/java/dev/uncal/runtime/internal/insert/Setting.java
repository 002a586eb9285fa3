package dev.uncal.runtime.internal.insert;

import dev.uncal.runtime.internal.draft.Conventions;
import io.vavr.collection.List;

/** What the embeddings of one inserted edge have in common. */
record Setting(Wanted wanted, Conventions conventions, Neighbours neighbours, List<String> onDelete) {}
