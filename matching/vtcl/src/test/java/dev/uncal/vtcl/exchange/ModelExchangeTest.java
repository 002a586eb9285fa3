package dev.uncal.vtcl.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.matching.ModelSpace;
import io.vavr.control.Option;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ModelExchangeTest {
    private final ModelSpace model = new ModelSpace();
    private final ModelExchange exchange = ModelExchange.of(model, Limits.DEFAULT);

    @BeforeEach
    void readAMapBeforeItsTypes() {
        exchange.readVtml(
                new SourceText("map.vtml", "entity(map) { Place(a) -> \"9\"; Place(b); Place.road(ab, a, b); }"),
                new SourceText("meta.vtml", "entity(Place); relation(road, Place, Place);"));
    }

    @Test
    void theGraphOfAModelGivesTheSameModel() throws IOException {
        ModelSpace copy = new ModelSpace();
        ModelExchange other = ModelExchange.of(copy, Limits.DEFAULT);

        other.addGraph("unused", exchange.toGraph());

        assertThat(copy.find("map.a").get().value()).isEqualTo("9");
        assertThat(text(other)).isEqualTo(text(exchange));
    }

    @Test
    void badVtmlAddsNothing() throws IOException {
        String before = text(exchange);

        assertThatThrownBy(() -> exchange.readVtml(new SourceText("more.vtml", "Place(c); Town(d);")))
                .isInstanceOf(UncalException.class)
                .hasMessageContaining("Town");
        assertThat(text(exchange)).isEqualTo(before);
    }

    @Test
    void aDiagramOfOneEntityHasItAsABox() {
        ModelDiagram diagram = ModelDiagram.of(model, Option.some("map"), 1);

        assertThat(diagram.boxes()).containsExactly(new ModelDiagram.Box("map", -1, false));
        assertThat(diagram.captionOf(0)).isEqualTo("a: Place\n\"9\"");
        assertThat(diagram.boxOf(0)).isZero();
        assertThat(diagram.graph().edgeCount()).isOne();
    }

    @Test
    void aDiagramOfAnUnknownEntityIsRefused() {
        assertThatThrownBy(() -> ModelDiagram.of(model, Option.some("map.z"), 1))
                .isInstanceOf(UncalException.class)
                .hasMessageContaining("the model has no entity map.z");
    }

    private static String text(ModelExchange from) throws IOException {
        StringBuilder out = new StringBuilder();
        from.writeVtml(out);
        return out.toString();
    }
}
