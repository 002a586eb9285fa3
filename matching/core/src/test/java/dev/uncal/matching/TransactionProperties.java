package dev.uncal.matching;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.matching.internal.model.ModelStore;
import dev.uncal.matching.internal.model.ScopeForest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class TransactionProperties {
    @Property(tries = 400, seed = "9", shrinking = ShrinkingMode.OFF)
    void aTransactionThatFailsLeavesTheModelAsItWas(@ForAll Random random) {
        RandomModel model = new RandomModel(random);
        for (int i = 0; i < 10; i++) {
            model.change();
        }
        failAfterChanges(model, random, 2);
    }

    private static void failAfterChanges(RandomModel model, Random random, int depth) {
        List<String> before = describe(model.store);
        RuntimeException failure = new IllegalStateException("on purpose");
        assertThatThrownBy(() -> model.store.atomically(() -> {
                    for (int i = random.nextInt(15); i >= 0; i--) {
                        model.upheaval();
                        if (depth > 0 && random.nextInt(10) == 0) {
                            failAfterChanges(model, random, depth - 1);
                        }
                    }
                    throw failure;
                }))
                .isSameAs(failure);
        assertThat(describe(model.store)).isEqualTo(before);
    }

    /** Every answer of the store. Only the relations of one type at one element come in no fixed order. */
    private static List<String> describe(ModelStore store) {
        List<String> lines = new ArrayList<>();
        int[] relations = store.all(Kind.RELATION, Host.NONE).toArray();
        int[] types = Arrays.stream(relations).limit(3).toArray();
        for (int element :
                store.all(Kind.ENTITY, Host.NONE).then(Cursor.of(relations)).toArray()) {
            assertThat(store.child(store.owner(element), store.name(element))).isEqualTo(element);
            lines.add(List.of(
                            element,
                            store.qualifiedName(element),
                            store.value(element),
                            store.traits(element),
                            store.source(element),
                            store.target(element),
                            store.countInstances(element),
                            store.countContents(element))
                    + show(
                            store.types(element),
                            store.supertypes(element),
                            store.subtypes(element),
                            store.instances(element, Host.NONE),
                            store.contents(element, Host.NONE),
                            store.outgoing(element, Host.NONE),
                            store.incoming(element, Host.NONE),
                            store.scopes().innermost(element)));
            for (int type : types) {
                lines.add(show(sorted(store.outgoing(element, type)), sorted(store.incoming(element, type))));
            }
        }
        ScopeForest forest = store.scopes();
        for (int scope : forest.all().toArray()) {
            lines.add(List.of(forest.label(scope), forest.parent(scope), forest.countMembers(scope))
                    + show(forest.children(scope), forest.members(scope, Host.NONE)));
        }
        lines.add(store.count(Kind.ENTITY) + " entities, " + store.count(Kind.RELATION) + " relations");
        return lines;
    }

    private static Cursor sorted(Cursor cursor) {
        return Cursor.of(Arrays.stream(cursor.toArray()).sorted().toArray());
    }

    private static String show(Cursor... cursors) {
        return Stream.of(cursors)
                .map(cursor -> Arrays.toString(cursor.toArray()))
                .collect(joining());
    }
}
