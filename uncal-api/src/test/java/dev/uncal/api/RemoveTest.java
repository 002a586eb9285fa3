package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RemoveTest {
    private static final String SOURCE = "- {id: a, pin: 1, v: 3}\n- {id: b, pin: 2, v: 4}\n";
    private static final Editing NO_PINS = Editing.of("remove [].pin -> $p in $db", SOURCE);

    @Test
    void whatIsRemovedStaysWithItsRecord() {
        NO_PINS.gives("[{id: a, v: 3}, {id: b, v: 4}]", SOURCE);
        NO_PINS.gives("[{id: a, v: 5}, {id: b}]", "- {id: a, pin: 1, v: 5}\n- {id: b, pin: 2}\n");
        NO_PINS.gives("[{id: b, v: 4}, {id: a, v: 3}]", "- {id: b, pin: 2, v: 4}\n- {id: a, pin: 1, v: 3}\n");
        NO_PINS.gives("[{id: b, v: 4}, {id: c, v: 5}]", "- {id: b, pin: 2, v: 4}\n- {id: c, v: 5}\n");
    }

    @Test
    void whatWouldBeRemovedCannotBeAdded() {
        assertThat(NO_PINS.refuses("[{id: a, v: 3, pin: 7}, {id: b, v: 4}]").toString())
                .contains("cannot insert");
        assertThat(NO_PINS.refuses("[{id: a, pin: 3}, {id: b, v: 4}]").toString())
                .contains("cannot rename");
    }

    @Test
    void aRemovedElementKeepsItsPlace() {
        Editing editing = Editing.of("remove [] -> $v in $db where $v < 0", "[1, -1, 2]\n");
        editing.gives("[1, 5]", "[1, -1, 5]\n");
        editing.gives("[]", "[-1]\n");
        assertThat(editing.refuses("[1, -2]").toString()).contains("--allow-side-effects");
    }
}
