package org.multimodal.report;

import io.jenetics.Phenotype;
import java.util.OptionalLong;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.multimodal.report.internal.Status;
import org.multimodal.report.internal.text.Text;

/** A bar on a terminal. The library draws it from a daemon thread, so that it moves on while a batch takes long. */
final class BarScreen implements Screen {
    private static final int REDRAW_MILLISECONDS = 250;

    /** Formatting a message for each event would slow a quick fitness down. */
    private static final long MESSAGE_NANOS = 1_000_000;

    private final ProgressBar bar;
    private final OptionalLong budget;

    private final long started = System.nanoTime();
    private long shownAt;
    private @Nullable Phenotype<?, ?> shownBest;

    BarScreen(ProgressBarBuilder builder, OptionalLong budget) {
        this.budget = budget;
        this.bar = builder.setInitialMax(budget.orElse(-1))
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REDRAW_MILLISECONDS)
                .continuousUpdate()
                .hideEta() // Its own forecast knows nothing of a time limit.
                .build();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A new best is a new object.
    public void update(Status status) {
        bar.stepTo(status.evaluations());
        long spent = System.nanoTime() - started;
        double left = status.nanosLeft(spent, budget, (double) spent / status.evaluations());
        // The message is short, and the time comes first, since a terminal of 80 columns cuts off its end.
        if (spent - shownAt > MESSAGE_NANOS || status.best() != shownBest) {
            shownAt = spent;
            shownBest = status.best();
            bar.setExtraMessage((Double.isFinite(left) ? Text.clock(left) + " left, " : "") + status.shortResult());
        }
    }

    @Override
    public void close(Status status, String reason) {
        update(status);
        bar.setExtraMessage(status.shortResult() + " (" + reason + ")");
        bar.close();
    }
}
