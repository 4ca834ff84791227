package org.multimodal.auto.internal.schedule;

import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.strategy.Strategy;

/**
 * One kind of strategy, as the scheduler sees it.
 *
 * @param weight its usual share of the evaluations now, relative to the other arms'; 0 while it should rest
 * @param start starts a strategy, given how many of this arm wait for results. It returns null if no more should run.
 */
public record Arm(Part part, DoubleSupplier weight, IntFunction<@Nullable Strategy> start) {
    /** The weight of an arm that goes before all usual ones. */
    public static final double URGENT = 1_000;

    /** Returns an arm that runs one strategy at a time. */
    public static Arm single(Part part, DoubleSupplier weight, Supplier<Strategy> start) {
        return new Arm(part, weight, running -> running == 0 ? start.get() : null);
    }

    /** Returns this arm with a factor on its weight. */
    public Arm times(DoubleSupplier factor) {
        return new Arm(
                part,
                () -> {
                    double by = factor.getAsDouble();
                    return by == 0 ? 0 : by * weight.getAsDouble();
                },
                start);
    }
}
