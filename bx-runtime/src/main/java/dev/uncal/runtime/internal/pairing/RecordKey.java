package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.internal.syntax.Directives;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/** A declared key: the fields of a view whose values, taken together, tell the records of a collection apart. */
public record RecordKey(Seq<String> fields) {
    /** Reads {@code name} or {@code namespace+name}. There is no key if a field's name is empty. */
    public static Option<RecordKey> parse(String spelling) {
        return Directives.fieldsOfKey(spelling).map(RecordKey::new);
    }

    @Override
    public String toString() {
        return fields.mkString("+");
    }
}
