package org.multimodal.report;

import static java.util.Objects.requireNonNull;

import java.io.Console;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import me.tongfei.progressbar.ProgressBarBuilder;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.report.internal.Status;
import org.multimodal.report.internal.text.Text;

/**
 * Shows the evaluations, the time left, and the best value or the size of the front:
 *
 * <pre>{@code
 * Multimodal.builder(engine).evaluations(50_000).listener(ProgressDisplay.of()).build().run();
 * }</pre>
 *
 * <p>It follows one run at a time, and starts afresh with each. A stream that you limit yourself never tells its
 * listeners that it has ended, so call {@link #finish()} after it.
 */
public final class ProgressDisplay implements Consumer<Event<?, ?>> {
    private static final int FILE_TYPE = 0xf000;
    private static final int CHARACTER_DEVICE = 0x2000;

    private final Function<OptionalLong, Screen> screens;
    private Status status = new Status();
    private @Nullable Screen screen;

    ProgressDisplay(Function<OptionalLong, Screen> screens) {
        this.screens = screens;
    }

    /** {@return a display on standard error: a bar if there is a terminal, and otherwise plain lines} */
    public static ProgressDisplay of() {
        return hasTerminal() && isADevice(Path.of("/dev/fd/2"))
                ? new ProgressDisplay(budget -> new BarScreen(new ProgressBarBuilder(), budget))
                : ofLines(System.err);
    }

    /**
     * {@return a display of plain lines} They come after 1, 3, 7 and so on seconds, later once a minute, and at the
     * end.
     *
     * @param out where to print them
     */
    public static ProgressDisplay ofLines(PrintStream out) {
        requireNonNull(out, "out");
        return new ProgressDisplay(budget -> new LineScreen(out, budget, System::nanoTime));
    }

    /** The console tells only of standard input and output. Where no file stands for standard error, lines are safe. */
    static boolean isADevice(Path stream) {
        try {
            return ((Integer) Files.getAttribute(stream, "unix:mode") & FILE_TYPE) == CHARACTER_DEVICE;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            return false;
        }
    }

    /** Java 22 to 24 have a console even when the output is redirected, and a new method to tell. */
    @SuppressWarnings("SystemConsoleNull") // Before Java 22 and from 25 on, it is null without a terminal.
    private static boolean hasTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    @Override
    public synchronized void accept(Event<?, ?> event) {
        if (event instanceof Event.Started<?, ?> started) {
            finish();
            status = new Status();
            screen = screens.apply(started.budget());
        }
        status.follow(event);
        if (event instanceof Event.Finished<?, ?> finished) {
            close(Text.of(finished.outcome().stopReason()));
        } else if (screen != null) {
            screen.update(status);
        }
    }

    /** Shows the last state and stops the display, unless the run has done so. */
    public synchronized void finish() {
        close("limit");
    }

    private void close(String reason) {
        if (screen != null) {
            screen.close(status, reason);
            screen = null;
        }
    }
}
