package org.multimodal.report;

import io.jenetics.Phenotype;
import java.util.OptionalLong;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.multimodal.report.internal.Status;
import org.multimodal.report.internal.Text;

/** A bar on a terminal. The library draws it from a daemon thread, so that it moves on while a batch takes long. */
final class BarScreen implements Screen {
    private static final int REDRAW_MILLISECONDS = 250;

    private final ProgressBar bar;
    private final OptionalLong budget;
    private @Nullable Phenotype<?, ?> shownBest;
    private long shownRestarts;
    private final long started = System.nanoTime();
    private double shownSeconds;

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
    @SuppressWarnings("ReferenceEquality") // The message is formatted only when it changes.
    public void update(Status status) {
        bar.stepTo(status.evaluations());
        long spent = System.nanoTime() - started;
        double left = status.nanosLeft(spent, budget, (double) spent / status.evaluations());
        if (status.best() != shownBest || status.restarts() != shownRestarts || Math.rint(left / 1e9) != shownSeconds) {
            shownSeconds = Math.rint(left / 1e9);
            shownBest = status.best();
            shownRestarts = status.restarts();
            bar.setExtraMessage(Text.format("best %s, %d restarts", status.bestFitness(), status.restarts())
                    + (Double.isFinite(left) ? ", " + Text.clock(left) + " left" : ""));
        }
    }

    @Override
    public void close(Status status, String reason) {
        update(status);
        bar.setExtraMessage(Text.format("best %s, %d restarts (%s)", status.bestFitness(), status.restarts(), reason));
        bar.close();
    }
}
