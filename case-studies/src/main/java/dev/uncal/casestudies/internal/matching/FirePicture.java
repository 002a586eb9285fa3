package dev.uncal.casestudies.internal.matching;

import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;

/** Draws a small scoped fire at several ages, side by side, as SVG. */
public final class FirePicture {
    private static final int SIZE = 21;
    private static final int CELL = 7;
    private static final int MARGIN = 12;
    private static final int PANEL = SIZE * CELL + MARGIN;
    private static final int PANELS = 5;
    private static final int STEPS_APART = 4;

    private FirePicture() {}

    public static String svg() {
        StringBuilder out =
                new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + (PANELS * PANEL + MARGIN)
                        + "\" height=\"" + (PANEL + 3 * MARGIN)
                        + "\" font-family=\"sans-serif\" font-size=\"13\" stroke=\"none\">\n"
                        + "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n");
        ForestFire fire = new ForestFire(SIZE, true, 0);
        int front = 1;
        for (int age = 0; age < PANELS * STEPS_APART; age++) {
            if (age % STEPS_APART == 0) {
                out.append("<g transform=\"translate(" + (MARGIN + age / STEPS_APART * PANEL) + " " + MARGIN + ")\">\n")
                        .append(cells(fire, ForestFire.State.HEALTHY, "#a5d6a7"))
                        .append(cells(fire, ForestFire.State.BURNING, "#e53500"))
                        .append(cells(fire, ForestFire.State.DEAD, "#bdbdbd"))
                        .append("<text y=\"" + (PANEL + MARGIN / 2) + "\">step " + age + ": " + front
                                + " burning</text>\n</g>\n");
            }
            front = fire.step();
        }
        return out.append("</svg>\n").toString();
    }

    private static String cells(ForestFire fire, ForestFire.State state, String colour) {
        return IntStream.range(0, SIZE * SIZE)
                .filter(at -> fire.state(at / SIZE, at % SIZE) == state)
                .mapToObj(at -> "M" + at % SIZE * CELL + " " + at / SIZE * CELL + "h6v6h-6z")
                .collect(joining("", "<path fill=\"" + colour + "\" d=\"", "\"/>\n"));
    }
}
