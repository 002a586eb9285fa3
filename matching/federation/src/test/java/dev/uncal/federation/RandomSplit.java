package dev.uncal.federation;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.matching.Body;
import dev.uncal.matching.Constraint;
import dev.uncal.matching.ModelSpace;
import dev.uncal.matching.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** One random model, both merged and split into a local part and two modules; and random patterns over it. */
final class RandomSplit {
    static final List<String> MODULES = List.of("p", "q");

    private static final List<String> PARTS = List.of("here", "p", "p", "q");
    private static final List<String> VARIABLES = List.of("A", "B", "C");

    final ModelSpace merged = new ModelSpace();
    final Map<String, ModelSpace> parts =
            Map.of("here", new ModelSpace(), "p", new ModelSpace(), "q", new ModelSpace());

    private final Random random;
    private final List<String> entities = new ArrayList<>();
    private final List<Pattern> patterns = new ArrayList<>();
    private int names;

    RandomSplit(Random random) {
        this.random = random;
        for (String part : List.of("here", "p", "q")) {
            for (ModelSpace model : List.of(merged, parts.get(part))) {
                model.addSupertype(Trade.entity(model, part + ".U"), Trade.entity(model, part + ".T"));
                Trade.type(model, part + ".T", "r", part + ".T");
                Trade.type(model, part + ".T", "s", part + ".T");
                model.addSupertype(
                        model.find(part + ".T.s").get(),
                        model.find(part + ".T.r").get());
            }
        }
        for (int i = 0; i < 12; i++) {
            addEntity(parts::get);
        }
        for (int i = 0; i < 45; i++) {
            addRelation(parts::get);
        }
    }

    static SourceText module(String name) {
        return Trade.module("module " + name + "; export writable T, U, T.r, T.s;");
    }

    /** Makes one change both in the merged model and through the joined one. */
    void change() {
        ModelSpace joined = parts.get("here");
        String entity = pick(entities);
        String value = pick(List.of("x", "y"));
        switch (random.nextInt(5)) {
            case 0 -> addEntity(part -> joined);
            case 1 ->
                Stream.of(merged, joined)
                        .forEach(model -> model.setValue(model.find(entity).get(), value));
            case 2 -> {
                Stream.of(merged, joined)
                        .forEach(model -> model.delete(model.find(entity).get()));
                entities.removeIf(other -> merged.find(other).isEmpty());
                addEntity(part -> joined);
            }
            default -> addRelation(part -> joined);
        }
    }

    private void addEntity(Function<String, ModelSpace> owners) {
        String container = entities.isEmpty() || random.nextInt(4) > 0 ? pick(PARTS) : pick(entities);
        String name = container + ".e" + names++;
        String type = partOf(name) + pick(List.of(".T", ".U"));
        String value = pick(List.of("x", "y"));
        Stream.of(merged, owners.apply(partOf(name))).forEach(model -> Trade.instance(model, type, name, value));
        entities.add(name);
    }

    /** A local relation may have any ends. */
    private void addRelation(Function<String, ModelSpace> owners) {
        String source = pick(entities);
        String target = pick(entities);
        String part = partOf(source).equals(partOf(target)) && random.nextInt(6) > 0 ? partOf(source) : "here";
        String type = part + pick(List.of(".T.r", ".T.s"));
        String name = "r" + names++;
        for (ModelSpace model : List.of(merged, owners.apply(part))) {
            model.addRelation(
                    name,
                    Trade.entity(model, source),
                    Trade.entity(model, target),
                    model.find(type).get());
        }
    }

    private static String partOf(String name) {
        return name.split("\\.", -1)[0];
    }

    /** It may use those that were made before it. */
    Pattern pattern() {
        Pattern pattern = Pattern.named("p" + patterns.size(), "A", "B");
        pattern = random.nextBoolean() ? pattern.shareable() : pattern;
        List<Consumer<Body>> items = new ArrayList<>(List.of(relation("A", "B"), relation(pick(VARIABLES), "C")));
        for (int i = random.nextInt(3); i > 0; i--) {
            items.add(item());
        }
        pattern = pattern.body(body -> items.forEach(item -> item.accept(body)));
        if (random.nextInt(6) == 0) {
            Consumer<Body> step = relation("C", "B");
            pattern = pattern.body(body -> step.accept(body.recurse("A", "C")));
        }
        patterns.add(pattern);
        return pattern;
    }

    private Consumer<Body> relation(String one, String other) {
        String type = pick(PARTS) + pick(List.of(".T.r", ".T.r", ".T.s"));
        return random.nextBoolean() ? body -> body.relation(one, type, other) : body -> body.relation(other, type, one);
    }

    private Consumer<Body> item() {
        String one = pick(VARIABLES);
        String other = pick(VARIABLES);
        String part = pick(PARTS);
        String type = part + pick(List.of(".T", ".U"));
        Pattern used = patterns.isEmpty() ? null : pick(patterns);
        return switch (random.nextInt(used == null ? 7 : 13)) {
            case 0 -> body -> body.entity(one, type);
            case 1 -> body -> body.value(one, "x");
            case 2 -> body -> body.anyRelation("R", one, "D");
            case 3 -> body -> body.in(one, part);
            case 4 -> body -> body.link(Constraint.Link.IN, "E", one);
            case 5 ->
                body -> body.link(Constraint.Link.INSTANCE_OF, one, "Type")
                        .link(Constraint.Link.INSTANCE_OF, other, "Type");
            case 6 -> relation(one, other);
            case 7, 8 -> body -> body.find(used, one, "F");
            case 9 -> body -> body.count("N", used, one, "Some").check(match -> match.count("N") % 2 == 0, "N");
            case 10 -> body -> body.not(used, one, other);
            default -> body -> body.not(used, "Any", one);
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
