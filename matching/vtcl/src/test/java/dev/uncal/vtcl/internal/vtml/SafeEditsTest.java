package dev.uncal.vtcl.internal.vtml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.vtcl.internal.vtml.ModelTree.Role;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What is called safe must pass the trial, which writes the text and reads it again. */
class SafeEditsTest {
    private static final int TRIES = 6000;
    private static final List<String> NAMES =
            List.of("a", "b", "c", "r", "meta", "map", "Place", "road", "x", "y", "z z", "vpm", "entity", "_", "");
    private static final List<String> TEXTS = List.of("""
            import meta;
            scopes(Land > Coast);
            entity(meta) { entity(Place); entity(City); relation(road, Place, Place); subtypeOf(City, Place); }
            entity(map) {
              City(a) -> "9" { entity(c); entity(a) { entity(b); } relation(r, map.b, c); }
              Place(b) { entity(x) { scopes(Sea); } } // last
              scope(b, Coast); road(ab, a, b); road(ba, b, a); inverse(ab, ba); multiplicity(ab, one_to_one);
              entity(y) { instanceOf(a.c, City); relation(up, y, map); }
            }
            relation(far, meta, map.a.a.b);
            """, """
            namespace map.a;
            entity(b) { entity(map); entity(c) -> "1"; relation(r, c, b); } entity(c){}
            b.c(Place); relation(road, Place, a.c); b.c.r(x, c, Place);""");

    private final Random random = new Random(1);
    private final List<Edit> edits = new ArrayList<>();
    private VtmlDocument document;
    private int fresh;

    @Test
    void safeEditsPassTheTrialAndEachKindIsOftenSafe() {
        Map<String, Integer> safe = new TreeMap<>();
        for (int i = 0; i < TRIES; i++) {
            if (i % 20 == 0) {
                String text = random.nextBoolean() ? pick(TEXTS) : Models.write(Models.random(i));
                document = (VtmlDocument)
                        new VtmlFormat().read("m.vtml", text.getBytes(StandardCharsets.UTF_8), ReadSettings.DEFAULT);
            }
            edits.clear();
            fresh = document.graph().nodeCount();
            List<String> kinds = IntStream.rangeClosed(0, random.nextInt(3))
                    .mapToObj(count -> edit())
                    .toList();
            Delta chosen = new Delta(document.graph(), io.vavr.collection.List.ofAll(edits));
            Delta delta = random.nextInt(10) == 0 ? chosen : chosen.and(document.implied(chosen));
            if (!delta.isEmpty() && SafeEdits.areSafe(document, delta)) {
                assertThat(document.objectionByTrial(delta))
                        .as("%s%n%s", document.text().text(), delta.edits())
                        .isEmpty();
                safe.merge(kinds.size() == 1 ? kinds.get(0) : "several", 1, Integer::sum);
            }
        }
        assertThat(safe)
                .containsOnlyKeys(
                        "NAME", "SCOPE_NAME", "VALUE", "REFERENCE", "delete", "entities", "relations", "several");
        assertThat(safe.values()).as("%s", safe).allMatch(count -> count >= 5);
    }

    /** Adds an edit, and tells its kind. */
    private String edit() {
        Graph graph = document.graph();
        int choice = random.nextInt(7);
        if (choice < 4) {
            Role role = List.of(Role.NAME, Role.VALUE, Role.REFERENCE, Role.SCOPE_NAME)
                    .get(choice);
            Label label = Label.text(role == Role.REFERENCE ? id() : pick(NAMES));
            edits.add(new Edit.Rename(document.tree.entry(node(role)), label));
            return role.name();
        } else if (choice == 4) {
            int edge =
                    random.nextBoolean() ? document.tree.entry(node(Role.ELEMENT)) : random.nextInt(graph.edgeCount());
            edits.add(new Edit.Delete(edge));
            return "delete";
        }
        String key = choice == 5 ? "entities" : "relations";
        int owner = node(Role.ELEMENT);
        int list = IntStream.range(graph.firstEdge(owner), graph.endEdge(owner))
                .filter(edge -> graph.label(edge).equals(Label.symbol(key)))
                .map(graph::target)
                .findFirst()
                .orElseGet(() -> add(owner, Label.symbol(key)));
        element(list, key);
        return key;
    }

    private void element(int list, String key) {
        int node = add(list, Label.ELEMENT);
        add(add(node, Label.symbol("name")), Label.text(pick(NAMES)));
        if (key.equals("relations")) {
            add(add(node, Label.symbol("target")), Label.text(id()));
        } else if (random.nextInt(3) == 0) {
            String inner = pick(List.of("entities", "relations"));
            element(add(node, Label.symbol(inner)), inner);
        }
        if (random.nextInt(3) == 0) {
            add(add(add(node, Label.symbol("types")), Label.ELEMENT), Label.text(id()));
        }
    }

    private int add(int source, Label label) {
        edits.add(new Edit.Insert(source, label, fresh, random.nextBoolean() ? Edit.Insert.FIRST : Edit.Insert.LAST));
        return fresh++;
    }

    private String id() {
        return Quoting.name(document.model().path(document.tree.subject(node(Role.REFERENCE))));
    }

    /** The top, if no node has the role. */
    private int node(Role role) {
        List<Integer> nodes = IntStream.range(0, document.graph().nodeCount())
                .filter(node -> document.tree.role(node) == role)
                .boxed()
                .toList();
        return nodes.isEmpty() ? 1 : pick(nodes);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
