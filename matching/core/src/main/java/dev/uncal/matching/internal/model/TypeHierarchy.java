package dev.uncal.matching.internal.model;

import dev.uncal.matching.Cursor;
import dev.uncal.matching.Host;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Which elements are instances of which, and which inherit from which. */
final class TypeHierarchy {
    /** A type with all its subtypes. */
    static final class Family implements IntPredicate {
        private final int[] types;
        private final IntSet set;

        private Family(int[] types) {
            this.types = types;
            set = new IntOpenHashSet(types);
        }

        /** The type itself comes first. */
        Cursor types() {
            return Cursor.of(types);
        }

        @Override
        public boolean test(int type) {
            return type == types[0] || (types.length > 1 && set.contains(type));
        }
    }

    final MultipleOwnership types;
    final MultipleOwnership supertypes;
    private final Journal journal;
    private final Int2ObjectMap<Family> families = new Int2ObjectOpenHashMap<>();

    TypeHierarchy(Journal journal) {
        this.journal = journal;
        types = new MultipleOwnership(journal);
        supertypes = new MultipleOwnership(journal);
    }

    Family family(int type) {
        Family family = families.get(type);
        if (family == null) {
            int[] all = closure(Cursor.of(type), supertype -> supertypes.members(supertype, Host.NONE));
            family = new Family(all);
            families.put(type, family);
        }
        return family;
    }

    boolean isInstance(int element, int type) {
        return types.soleOwner(element) == type || (!isPlain(type) && types.anyOwner(element, family(type)));
    }

    /** Whether its instances are just those that have it as their one type. */
    boolean isPlain(int type) {
        return types.hasOnlySoleOwners() && supertypes.count(type) == 0;
    }

    Cursor instances(int type, int from) {
        Family family = family(type);
        return family.types.length == 1 ? types.members(type, from) : types.members(family.types, family, from);
    }

    int countInstances(int type) {
        int count = 0;
        for (int member : family(type).types) {
            count += types.count(member);
        }
        return count;
    }

    /** These types and all above them. */
    Cursor upFrom(Cursor start) {
        return Cursor.of(closure(start, supertypes::owners));
    }

    /** Runs a change to {@link #supertypes}. */
    void reshape(Runnable change) {
        journal.record(families::clear);
        change.run();
        families.clear();
    }

    private static int[] closure(Cursor start, IntFunction<Cursor> step) {
        IntArrayList found = IntArrayList.wrap(start.toArray());
        IntSet seen = new IntOpenHashSet(found);
        for (int i = 0; i < found.size(); i++) {
            found.addElements(
                    found.size(), step.apply(found.getInt(i)).filter(seen::add).toArray());
        }
        return found.toIntArray();
    }
}
