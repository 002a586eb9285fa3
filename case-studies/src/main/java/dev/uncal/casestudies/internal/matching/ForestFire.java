package dev.uncal.casestudies.internal.matching;

import dev.uncal.matching.Body;
import dev.uncal.matching.Element;
import dev.uncal.matching.ModelSpace;
import dev.uncal.matching.Pattern;
import dev.uncal.matching.Rule;
import java.util.stream.Stream;

/**
 * The simulation of Jukšs et al., "Scope in model transformations". A cell's value is its state. The scoped rules are the
 * plain ones, which also keep the active cells in scopes and look for them there.
 */
public final class ForestFire {
    /** What a cell is, and the scope that holds it then. */
    public enum State {
        HEALTHY(""),
        SMOULDERING("Border"),
        BURNING("Fire"),
        DEAD("Dead");

        private final String scope;

        State(String scope) {
            this.scope = scope;
        }
    }

    private final ModelSpace space = new ModelSpace();
    private final int size;
    private final boolean isScoped;
    private final Element[] cells;
    private final Rule catchFire;
    private final Rule burnOut;
    private final Rule ignite;

    /** A square forest, as it is {@code age} steps after its middle was lit. */
    public ForestFire(int size, boolean isScoped, int age) {
        this.size = size;
        this.isScoped = isScoped;
        cells = new Element[Math.multiplyExact(size, size)];
        plant(age);
        catchFire = become(
                State.SMOULDERING,
                Pattern.named("catches", "C")
                        .body(b -> beside(b).relation("B", "Cell.next", "C"))
                        .body(b -> beside(b).relation("C", "Cell.next", "B")));
        burnOut = become(State.DEAD, Pattern.named("burns", "C").body(b -> is(b, "C", State.BURNING)));
        ignite = become(State.BURNING, Pattern.named("smoulders", "C").body(b -> is(b, "C", State.SMOULDERING)));
    }

    /** Gives the front: how many cells burn now. */
    public int step() {
        space.applyToAll(catchFire);
        space.applyToAll(burnOut);
        return space.applyToAll(ignite);
    }

    /** Steps until the fire is out, and says how many cells caught it. */
    public int burnDown() {
        int caught = 0;
        for (int front = step(); front > 0; front = step()) {
            caught += front;
        }
        return caught;
    }

    public State state(int row, int column) {
        return State.valueOf(cells[row * size + column].value());
    }

    private void plant(int age) {
        Element cell = space.addEntity(space.root(), "Cell");
        Element next = space.addRelation("next", cell, cell);
        Element forest = space.addEntity(space.root(), "forest");
        Stream.of(State.SMOULDERING, State.BURNING, State.DEAD)
                .forEach(state -> space.addScopes("Region > " + state.scope));
        for (int at = 0; at < cells.length; at++) {
            int distance = Math.abs(at / size - size / 2) + Math.abs(at % size - size / 2);
            State state = distance < age ? State.DEAD : distance == age ? State.BURNING : State.HEALTHY;
            cells[at] = space.addEntity(forest, cell);
            space.setValue(cells[at], state.name());
            if (isScoped && state != State.HEALTHY) {
                space.moveToScope(cells[at], state.scope);
            }
            if (at % size > 0) {
                space.addRelation(cells[at - 1], next, cells[at]);
            }
            if (at >= size) {
                space.addRelation(cells[at - size], next, cells[at]);
            }
        }
    }

    private Body beside(Body body) {
        return is(is(body, "B", State.BURNING), "C", State.HEALTHY);
    }

    private Body is(Body body, String variable, State state) {
        body.entity(variable, "Cell").value(variable, state.name());
        return isScoped && state != State.HEALTHY ? body.scope(variable, state.scope) : body;
    }

    private Rule become(State state, Pattern precondition) {
        Rule rule = Rule.on(precondition).setValue("C", state.name());
        return isScoped ? rule.moveToScope("C", state.scope) : rule;
    }
}
