package dev.uncal.matching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.matching.internal.model.EntityCopier;
import dev.uncal.matching.internal.model.ModelStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A small model that changes at random. Its first node is often a hub, which has an index of its own. */
final class RandomModel {
    static final List<String> ENTITY_TYPES = List.of("T0", "T1", "T2");
    static final List<String> RELATION_TYPES = List.of("T0.r0", "T0.r1", "T0.r2");
    static final List<String> SCOPES = List.of("P", "P1", "P2", "P11", "Q", "Q1");

    final ModelStore store = new ModelStore();
    private final Random random;
    private final List<Integer> entityTypes = new ArrayList<>();
    private final List<Integer> relationTypes = new ArrayList<>();
    private final int hub;
    private int last;

    RandomModel(Random random) {
        this.random = random;
        ENTITY_TYPES.forEach(name -> entityTypes.add(store.addEntity(ModelStore.ROOT, name)));
        for (int i = 0; i < RELATION_TYPES.size(); i++) {
            relationTypes.add(store.addRelation("r" + i, entityTypes.get(0), entityTypes.get(0)));
        }
        store.addSupertype(entityTypes.get(1), entityTypes.get(0));
        store.addSupertype(relationTypes.get(1), relationTypes.get(0));
        for (String path : List.of("P > P1 > P11", "P > P2", "Q > Q1")) {
            store.scopes().declare(ScopePath.parse(path).labels());
        }
        hub = addEntity(ModelStore.ROOT);
        for (int i = 0; i < 5; i++) {
            addEntity(random.nextBoolean() ? ModelStore.ROOT : node());
        }
        for (int i = 0; i < 9; i++) {
            addRelation(node(), node());
        }
        boolean outward = random.nextBoolean();
        for (int i = random.nextInt(3) == 0 ? 18 : 0; i > 0; i--) {
            addRelation(outward ? hub : node(), outward ? node() : hub);
        }
    }

    /** Found by number, and so without any index. */
    List<Integer> elements() {
        return IntStream.rangeClosed(1, last).filter(store::exists).boxed().toList();
    }

    /** A change that leaves the types and scopes that patterns name. It may be refused. */
    void change() {
        try {
            switch (random.nextInt(14)) {
                case 0 -> addEntity(node());
                case 1 -> addRelation(node(), node());
                case 2 -> addRelation(instance(Kind.RELATION), instance(Kind.RELATION));
                case 3 -> store.delete(instance(random.nextInt(4) == 0 ? Kind.ENTITY : Kind.RELATION));
                case 4 -> store.move(node(), node());
                case 5 -> store.setSource(instance(Kind.RELATION), node());
                case 6 -> store.setTarget(instance(Kind.RELATION), node());
                case 7 -> store.addType(node(), pick(entityTypes));
                case 8 -> store.addType(instance(Kind.RELATION), pick(relationTypes));
                case 9 -> store.removeType(instance(Kind.RELATION), pick(relationTypes));
                case 10 -> store.addSupertype(pick(entityTypes), pick(entityTypes));
                case 11 -> store.addSupertype(pick(relationTypes), pick(relationTypes));
                case 12 -> store.removeSupertype(pick(relationTypes), pick(relationTypes));
                default -> store.scopes().move(store.require(node()), scope());
            }
        } catch (UncalException refusal) {
            assertThat(refusal.kind()).isEqualTo(UncalException.Kind.BAD_INPUT);
        }
    }

    /** Any change at all. */
    void upheaval() {
        try {
            switch (random.nextInt(16)) {
                case 0 -> store.delete(pick(elements()));
                case 1 -> store.rename(pick(elements()), pick(List.of("a", "b", "uN9")));
                case 2 -> store.setValue(node(), pick(List.of("", "x", "z")));
                case 3 -> store.scopes().declare(io.vavr.collection.List.of(pick(SCOPES), pick(SCOPES)));
                case 4 -> store.scopes().detach(scope());
                case 5 -> store.scopes().remove(scope());
                case 6 -> store.setInverse(instance(Kind.RELATION), instance(Kind.RELATION));
                case 7 -> EntityCopier.copy(store, node(), node(), random.nextBoolean());
                default -> change();
            }
        } catch (UncalException refusal) {
            assertThat(refusal.kind()).isEqualTo(UncalException.Kind.BAD_INPUT);
        }
    }

    private int addEntity(int container) {
        int entity = store.addEntity(container, null);
        last = entity;
        store.setValue(entity, pick(List.of("x", "y")));
        addTypes(entity, entityTypes);
        for (int i = random.nextInt(4); i > 0; i--) {
            store.scopes().move(entity, scope());
        }
        return entity;
    }

    private void addRelation(int source, int target) {
        last = store.addRelation(null, source, target);
        addTypes(last, relationTypes);
    }

    private void addTypes(int element, List<Integer> types) {
        for (int i = pick(List.of(0, 1, 1, 1, 1, 2)); i > 0; i--) {
            store.addType(element, pick(types));
        }
    }

    private int scope() {
        return store.scopes().require(pick(SCOPES));
    }

    private int node() {
        return instance(Kind.ENTITY);
    }

    private int instance(Kind kind) {
        return pick(elements().stream()
                .filter(element -> element >= hub && store.kind(element) == kind)
                .toList());
    }

    private <T> T pick(List<T> choices) {
        if (choices.isEmpty()) {
            throw UncalException.badInput(Diagnostic.of("nothing is left to change"));
        }
        return choices.get(random.nextInt(choices.size()));
    }
}
