package org.multimodal.report;

import java.io.PrintStream;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import org.multimodal.report.internal.Status;
import org.multimodal.report.internal.text.Text;

/** Plain lines for a log. They come ever more rarely, so that a run of days prints no more than one a minute. */
final class LineScreen implements Screen {
    private static final Duration FIRST_INTERVAL = Duration.ofSeconds(1);
    private static final Duration LAST_INTERVAL = Duration.ofMinutes(1);

    private final PrintStream out;
    private final OptionalLong budget;
    private final LongSupplier nanos;
    private final long started;
    private long interval = FIRST_INTERVAL.toNanos();
    private long printed;
    private long evaluationsPrinted;

    LineScreen(PrintStream out, OptionalLong budget, LongSupplier nanos) {
        this.out = out;
        this.budget = budget;
        this.nanos = nanos;
        this.started = nanos.getAsLong();
        this.printed = started;
    }

    @Override
    public void update(Status status) {
        long now = nanos.getAsLong();
        if (now - printed >= interval && status.evaluations() > evaluationsPrinted) {
            // The pace is that since the last line, so that a quick replay of a journal soon stops counting.
            double pace = (double) (now - printed) / (status.evaluations() - evaluationsPrinted);
            double left = status.nanosLeft(now - started, budget, pace);
            printed = now;
            evaluationsPrinted = status.evaluations();
            interval = Math.min(2 * interval, LAST_INTERVAL.toNanos());
            print(
                    status,
                    Double.isFinite(left)
                            ? Text.clock(left) + " left"
                            : Text.clock((double) (now - started)) + " spent");
        }
    }

    @Override
    public void close(Status status, String reason) {
        print(status, "ended after " + Text.clock((double) (nanos.getAsLong() - started)) + " (" + reason + ")");
    }

    private void print(Status status, String time) {
        String of = budget.isPresent() ? Text.format(" of %,d", budget.getAsLong()) : "";
        out.println(Text.format(
                "%,d%s evaluations, %s, %d restarts, %s",
                status.evaluations(), of, status.result(), status.restarts(), time));
    }
}
