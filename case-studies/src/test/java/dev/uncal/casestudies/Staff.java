package dev.uncal.casestudies;

import io.vavr.Tuple;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Vector;
import java.util.function.UnaryOperator;

/** The model behind the sources of {@link IntentTest}: people in order, each with a hidden {@code pin} and a team. */
record Staff(Vector<Person> people) {
    static final Map<String, Integer> FLOORS = LinkedHashMap.of("red", 1, "blue", 2, "green", 3);
    static final List<String> TEAMS = FLOORS.keySet().toList();

    /** A record that a view inserted has only the fields that the view determines. */
    record Person(Map<String, Object> fields) {
        String name() {
            return (String) get("name");
        }

        int score() {
            return (Integer) fields.getOrElse("score", 0);
        }

        Object get(String field) {
            return fields.getOrElse(field, null);
        }

        Person with(String field, Object value) {
            return new Person(fields.containsKey(field) ? fields.replaceValue(field, value) : fields.put(field, value));
        }

        Person only(List<String> kept) {
            return new Person(fields.filterKeys(kept::contains));
        }

        Person without(String field) {
            return new Person(fields.remove(field));
        }
    }

    Staff change(String name, UnaryOperator<Person> change) {
        return new Staff(people.map(person -> person.name().equals(name) ? change.apply(person) : person));
    }

    Staff remove(String name) {
        return new Staff(people.filter(person -> !person.name().equals(name)));
    }

    Staff insert(int position, Person person) {
        return new Staff(people.insert(Math.min(position, people.size()), person));
    }

    Vector<Person> in(String team) {
        return people.filter(person -> team.equals(person.get("team")));
    }

    /** Free of all order. */
    java.util.Map<String, java.util.Map<String, Object>> byName() {
        return people.toJavaMap(
                person -> Tuple.of(person.name(), person.fields().toJavaMap()));
    }
}
