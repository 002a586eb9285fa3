package dev.uncal.casestudies;

import dev.uncal.casestudies.Staff.Person;
import io.vavr.collection.HashSet;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import java.util.Collections;
import java.util.Random;
import java.util.function.UnaryOperator;

/**
 * A mix of edits, made on a model.
 *
 * @param start the source when the view is taken
 * @param edited the same with the user's edits, from which the edited view is derived
 * @param today the same with what others changed meanwhile
 * @param meant the same with both
 * @param needsKey whether a new record may stand where an old one went, so that only a declared key tells them apart
 */
record Intent(Staff start, Staff edited, Staff today, Staff meant, boolean needsKey) {
    private static final List<String> ROLES = List.of("dev", "qa", "ops");

    static Intent generate(StaffView view, int size, Random random) {
        while (true) {
            Intent intent = new Generator(view, random).generate(size);
            if (!intent.needsKey || !view.isByName()) {
                return intent;
            }
        }
    }

    private static final class Generator {
        private final StaffView view;
        private final Random random;
        private int people;
        private Set<String> touched = HashSet.empty();
        private Staff edited;
        private Staff today;
        private Staff meant;

        Generator(StaffView view, Random random) {
            this.view = view;
            this.random = random;
        }

        Intent generate(int size) {
            Staff start = new Staff(Vector.fill(size, this::person));
            edited = start;
            today = start;
            meant = start;
            if (random.nextInt(4) == 0) {
                raiseAll(start);
            }
            for (int edits = 1 + random.nextInt(Math.min(size + 1, 12)); edits > 0; edits--) {
                edit(pick(edited.people()));
            }
            boolean reorders = !view.isByName() && random.nextInt(3) == 0;
            if (reorders) {
                long seed = random.nextLong();
                byUser(staff -> shuffled(staff, seed));
            }
            for (int changes = random.nextInt(3) == 0 ? 1 + random.nextInt(4) : 0; changes > 0; changes--) {
                changeMeanwhile(pick(start.people()), reorders);
            }
            return new Intent(start, edited, today, meant, replacesInPlace(start, edited));
        }

        private void raiseAll(Staff start) {
            touched = start.people().map(Person::name).toSet();
            byUser(staff -> new Staff(staff.people().map(person -> view.shows(person) ? raised(person) : person)));
        }

        private Person raised(Person person) {
            return view.fields().contains("score")
                    ? person.with("score", person.score() + 1)
                    : person.with("role", ROLES.get((ROLES.indexOf((String) person.get("role")) + 1) % ROLES.size()));
        }

        private void edit(Person person) {
            int kind = random.nextInt(5);
            if (kind == 0 || !view.shows(person)) {
                Person added = person().with("status", "active").only(view.fields());
                int position = random.nextInt(edited.people().size() + 1);
                byUser(staff -> staff.insert(position, added));
                return;
            }
            touched = touched.add(person.name());
            if (kind == 1 && edited.people().size() > 1) {
                byUser(staff -> staff.remove(person.name()));
            } else {
                String field = pick(view.fields().removeAll(List.of("name", "status")));
                Object value = person().get(field);
                if (value != null) {
                    byUser(staff -> staff.change(person.name(), old -> old.with(field, value)));
                } else if (view == StaffView.OPTIONAL) {
                    byUser(staff -> staff.change(person.name(), old -> old.without(field)));
                }
            }
        }

        /** Nothing here conflicts with what the user did. */
        private void changeMeanwhile(Person person, boolean userReorders) {
            int kind = random.nextInt(5);
            if (kind == 0) {
                Person added = person();
                int position = random.nextInt(today.people().size() + 1);
                byOthers(staff -> staff.insert(position, added));
            } else if (kind == 1 && !userReorders && view != StaffView.GROUPS && view != StaffView.NESTED) {
                long seed = random.nextLong();
                byOthers(staff -> shuffled(staff, seed));
            } else if (touched.contains(person.name())) {
                byOthers(staff -> staff.change(person.name(), old -> old.with("pin", -(Integer) old.get("pin"))));
            } else if (kind == 2 && !userReorders) {
                byOthers(staff -> staff.remove(person.name()));
            } else {
                byOthers(staff -> staff.change(person.name(), this::raised));
            }
        }

        private void byUser(UnaryOperator<Staff> change) {
            edited = change.apply(edited);
            meant = change.apply(meant);
        }

        private void byOthers(UnaryOperator<Staff> change) {
            today = change.apply(today);
            meant = change.apply(meant);
        }

        /** Whether a record that went and one that came have a neighbour in common, among those that stay. */
        private boolean replacesInPlace(Staff before, Staff after) {
            Set<String> old = before.people().map(Person::name).toSet();
            Set<String> now = after.people().map(Person::name).toSet();
            return view.collections(before).zip(view.collections(after)).exists(both -> {
                Set<String> staying = both._1()
                        .map(Person::name)
                        .toSet()
                        .intersect(both._2().map(Person::name).toSet());
                return !places(both._1(), staying, now)
                        .intersect(places(both._2(), staying, old))
                        .isEmpty();
            });
        }

        private static Set<String> places(Vector<Person> people, Set<String> staying, Set<String> known) {
            Vector<String> names = people.map(Person::name);
            return Vector.range(0, names.size())
                    .filter(i -> !known.contains(names.get(i)))
                    .flatMap(i -> List.of(
                            "after " + names.take(i).findLast(staying::contains),
                            "before " + names.drop(i).find(staying::contains)))
                    .toSet();
        }

        private Person person() {
            Person person = withAllFields();
            return view.allowsNoScore() && random.nextBoolean() ? person.without("score") : person;
        }

        private Person withAllFields() {
            people++;
            return new Person(LinkedHashMap.of(
                    "name",
                    "p" + people,
                    "role",
                    pick(ROLES),
                    "score",
                    1 + random.nextInt(9),
                    "team",
                    pick(Staff.TEAMS),
                    "status",
                    random.nextInt(4) == 0 ? "away" : "active",
                    "pin",
                    1000 + people));
        }

        private static Staff shuffled(Staff staff, long seed) {
            java.util.List<Person> people = staff.people().toJavaList();
            Collections.shuffle(people, new Random(seed));
            return new Staff(Vector.ofAll(people));
        }

        private <T> T pick(Seq<T> items) {
            return items.get(random.nextInt(items.size()));
        }
    }
}
