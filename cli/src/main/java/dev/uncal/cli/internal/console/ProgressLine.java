package dev.uncal.cli.internal.console;

import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on the terminal's last line, once a command has run for a while. Between phases the line is free for other text. */
public final class ProgressLine {
    private static final int WIDTH = 72;
    private static final int REFRESH_MILLISECONDS = 200;
    private static final String ERASE = "\r\u001B[K";

    private final PrintStream terminal;
    private final Duration patience;
    private final long started = System.nanoTime();
    private final Object drawing = new Object();
    private int expected = -1;
    private int done;
    private @Nullable String phase;
    private @Nullable ProgressBar bar;
    private volatile boolean mayDraw;
    private boolean drawn;

    ProgressLine(PrintStream terminal, Duration patience) {
        this.terminal = terminal;
        this.patience = patience;
    }

    synchronized void expect(int phases) {
        expected = phases;
    }

    synchronized void begin(String name) {
        phase = name;
        long wait = patience.minus(elapsed()).toMillis();
        if (wait <= 0) {
            show();
        } else {
            CompletableFuture.delayedExecutor(wait, TimeUnit.MILLISECONDS).execute(this::show);
        }
    }

    synchronized void end() {
        phase = null;
        done++;
        mayDraw = false;
        if (bar != null) {
            bar.close();
            bar = null;
        }
        synchronized (drawing) {
            terminal.print(drawn ? ERASE : "");
            drawn = false;
        }
    }

    private synchronized void show() {
        if (phase != null && bar == null) {
            mayDraw = true;
            bar = new ProgressBarBuilder()
                    .setTaskName(phase)
                    .setInitialMax(expected)
                    .startsFrom(done, elapsed())
                    .hideEta()
                    .continuousUpdate()
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(REFRESH_MILLISECONDS)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
            bar.refresh();
        }
    }

    /** The bar's own thread calls this, and must not wait for this object while {@link #end} waits for the bar. */
    private void draw(String line) {
        synchronized (drawing) {
            if (mayDraw) {
                terminal.print(ERASE + line);
                drawn = true;
            }
        }
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }
}
