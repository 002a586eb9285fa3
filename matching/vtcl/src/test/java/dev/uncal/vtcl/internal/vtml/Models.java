package dev.uncal.vtcl.internal.vtml;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.matching.Cursor;
import dev.uncal.matching.Host;
import dev.uncal.matching.Kind;
import dev.uncal.matching.internal.model.ModelStore;
import dev.uncal.matching.internal.model.RelationMultiplicity;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.IntFunction;

/** Models for tests, and all that can be observed of one. */
public final class Models {
    /** Few, so that names often hide each other. */
    private static final List<String> NAMES = List.of(
            "a",
            "b",
            "a",
            "b",
            "entity",
            "relation",
            "vpm",
            "scopes",
            "scope",
            "import",
            "_",
            "uN3",
            "a.b",
            "it's",
            "\\",
            "\n",
            "\"",
            "é",
            "\ud83d\ude00",
            "\ud800",
            "1",
            "/*",
            " ",
            "one-to-one");

    private Models() {}

    public static ModelStore read(String... texts) {
        ModelStore store = new ModelStore();
        read(store, texts);
        return store;
    }

    static void read(ModelStore store, String... texts) {
        List<SourceText> files = new ArrayList<>();
        for (String text : texts) {
            files.add(new SourceText("m" + files.size() + ".vtml", text));
        }
        VtmlReader.read(files, store, Limits.DEFAULT);
    }

    public static String write(ModelStore store) {
        StringBuilder text = new StringBuilder();
        try {
            VtmlWriter.write(store, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /** A line for each element and scope, free of their numbers. */
    public static TreeSet<String> facts(ModelStore store) {
        IntFunction<String> name = element -> Quoting.name(store.path(element));
        TreeSet<String> facts = new TreeSet<>();
        for (int element : store.all(Kind.ENTITY, Host.NONE)
                .then(store.all(Kind.RELATION, Host.NONE))
                .toArray()) {
            var traits = store.traits(element);
            facts.add(List.of(
                            name.apply(element),
                            store.kind(element) == Kind.ENTITY
                                    ? store.value(element)
                                    : name.apply(store.target(element)),
                            names(store.directTypes(element), name),
                            names(store.directSupertypes(element), name),
                            names(store.scopes().innermost(element), store.scopes()::label),
                            traits.multiplicity(),
                            traits.isAggregation(),
                            name.apply(traits.inverse()))
                    .toString());
        }
        for (int scope : store.scopes().all().toArray()) {
            facts.add(store.scopes().label(scope) + " in "
                    + names(Cursor.of(store.scopes().parent(scope)), store.scopes()::label));
        }
        return facts;
    }

    private static List<String> names(Cursor cursor, IntFunction<String> name) {
        return Arrays.stream(cursor.toArray()).mapToObj(name).sorted().toList();
    }

    /** What the store accepts of some random changes. */
    public static ModelStore random(long seed) {
        Random random = new Random(seed);
        ModelStore store = new ModelStore();
        store.addEntity(ModelStore.ROOT, "a");
        for (int step = random.nextInt(120); step > 0; step--) {
            try {
                store.atomically(() -> change(store, random));
            } catch (UncalException refused) {
                continue;
            }
        }
        return store;
    }

    private static int change(ModelStore store, Random random) {
        int[] all = store.all(Kind.ENTITY, Host.NONE)
                .then(store.all(Kind.RELATION, Host.NONE))
                .toArray();
        int one = all[random.nextInt(all.length)];
        int other = all[random.nextInt(all.length)];
        String name = NAMES.get(random.nextInt(random.nextBoolean() ? 2 : NAMES.size()));
        String more = NAMES.get(random.nextInt(NAMES.size()));
        switch (random.nextInt(16)) {
            case 0 -> store.addEntity(ModelStore.ROOT, name);
            case 1, 2, 3 -> store.addEntity(one, random.nextInt(5) == 0 ? null : name);
            case 4, 5, 6 -> store.addRelation(random.nextInt(5) == 0 ? null : name, one, other);
            case 7, 8 -> store.addType(one, other);
            case 9 -> store.addSupertype(one, other);
            case 10 -> store.setValue(one, name + (char) random.nextInt(0x10000) + more);
            case 11 -> store.setTarget(one, other);
            case 12 -> store.setInverse(one, other);
            case 13 ->
                store.setTraits(
                        one,
                        store.traits(one)
                                .withAggregation(random.nextBoolean())
                                .withMultiplicity(RelationMultiplicity.values()[random.nextInt(4)]));
            case 14 -> store.rename(one, "x" + (char) random.nextInt(0x10000));
            default -> store.scopes().enter(one, store.scopes().declare(io.vavr.collection.List.of(name, more)));
        }
        return one;
    }
}
