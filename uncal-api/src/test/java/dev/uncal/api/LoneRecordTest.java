package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A repeated label with one match shows as a single value, and is a list all the same. */
class LoneRecordTest {
    private final Editing people =
            Editing.of(Editing.STAFF.replace("select {[]:", "select {person:"), "[{name: Ann, role: dev, pin: 1}]");

    @Test
    void replacingItIsAQuestion() {
        assertThat(people.refuses("{person: {name: Cy, role: ops}}").toString()).contains("way 2: a new record");
    }

    @Test
    void anArrayInItsPlaceHoldsSeveralRecords() {
        people.gives(
                "{person: [{name: Cy, role: dev}, {name: Ann, role: ops}]}",
                "[{name: Cy, role: dev}, {name: Ann, role: ops, pin: 1}]");
    }
}
