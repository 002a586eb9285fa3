package dev.uncal.matching;

import io.vavr.collection.List;

/** What a constraint speaks of. */
public sealed interface Term {
    /** A variable of the pattern. */
    record Variable(String name) implements Term {
        @Override
        public String toString() {
            return name;
        }
    }

    /** A fixed element, such as a type, by its qualified name. */
    record Named(List<String> path, Kind kind) implements Term {
        /** Of a name with dots between its parts. */
        public static Named of(String name, Kind kind) {
            return new Named(List.of(name.split("\\.", -1)), kind);
        }

        @Override
        public String toString() {
            return path.mkString(".");
        }
    }
}
