package org.multimodal.auto.internal.strategy;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A strategy of one batch. A method whose batches need not wait for each other hands out one of these for each. */
final class Once implements Strategy {
    private final IntFunction<Strategy.Batch> plan;
    private final boolean resamples;
    private final @Nullable Object search;
    private final double yardstick;
    private Strategy.@Nullable Batch batch;
    private boolean told;

    Once(IntFunction<Strategy.Batch> plan, boolean resamples, @Nullable Object search, double yardstick) {
        this.search = search;
        this.yardstick = yardstick;
        this.plan = plan;
        this.resamples = resamples;
    }

    @Override
    public List<double[]> ask(int wanted) {
        batch = plan.apply(wanted);
        return batch.points();
    }

    @Override
    public void tell(List<Solution> solutions) {
        told = true;
        requireNonNull(batch).then().accept(solutions);
    }

    @Override
    public boolean isOver() {
        return told;
    }

    @Override
    public @Nullable Object search() {
        return search;
    }

    @Override
    public double yardstick() {
        return yardstick;
    }

    @Override
    public boolean resamples() {
        return resamples;
    }
}
