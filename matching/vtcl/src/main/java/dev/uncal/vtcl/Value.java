package dev.uncal.vtcl;

import dev.uncal.matching.Element;

/** What a VTCL term evaluates to. {@code toString} gives what {@code print} writes. */
public sealed interface Value {
    /** The value of what has none. */
    Value UNDEF = Undefined.UNDEF;

    /** The type of {@link #UNDEF}. */
    enum Undefined implements Value {
        UNDEF;

        @Override
        public String toString() {
            return "undef";
        }
    }

    /** A truth value. */
    record Bool(boolean value) implements Value {
        @Override
        public String toString() {
            return Boolean.toString(value);
        }
    }

    /** An integer of 64 bits. */
    record Int(long value) implements Value {
        @Override
        public String toString() {
            return Long.toString(value);
        }
    }

    /** A floating-point number. */
    record Real(double value) implements Value {
        @Override
        public String toString() {
            return Double.toString(value);
        }
    }

    /** A string. */
    record Text(String value) implements Value {
        @Override
        public String toString() {
            return value;
        }
    }

    /** A relation's multiplicity, such as {@code one_to_many}. */
    record Multiplicity(String spelling) implements Value {
        @Override
        public String toString() {
            return spelling;
        }
    }

    /** An entity or a relation. */
    record Reference(Element element) implements Value {
        @Override
        public String toString() {
            return element.toString();
        }
    }
}
