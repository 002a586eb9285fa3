package dev.uncal.runtime.internal.insert;

import dev.uncal.runtime.internal.draft.Habits;
import io.vavr.collection.List;

/** What the embeddings of one inserted edge have in common. */
record Setting(Wanted wanted, Habits habits, Neighbours neighbours, List<String> onDelete) {}
