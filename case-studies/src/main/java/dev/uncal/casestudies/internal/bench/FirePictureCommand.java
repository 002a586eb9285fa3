package dev.uncal.casestudies.internal.bench;

import dev.uncal.casestudies.internal.matching.FirePicture;
import java.io.PrintWriter;
import picocli.CommandLine.Command;

/** Makes the picture of the forest fire's page. */
@Command(name = "fire-picture", description = "Runs the scoped forest fire, and prints its spread as SVG.")
record FirePictureCommand(PrintWriter out) implements Runnable {
    @Override
    public void run() {
        out.print(FirePicture.svg());
    }
}
