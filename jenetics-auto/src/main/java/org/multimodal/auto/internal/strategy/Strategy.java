package org.multimodal.auto.internal.strategy;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One search method. It has no thread, budget or file, and can wait for its results for any time. */
public interface Strategy {
    /**
     * Returns the next points, which nobody changes. There may be none.
     *
     * @param wanted how many could be evaluated side by side
     */
    List<double[]> ask(int wanted);

    /** Takes the solutions of the last points, in their order. Rounding or a repair may have moved them. */
    void tell(List<Solution> solutions);

    /** Tells whether it has nothing more to try. */
    default boolean isOver() {
        return false;
    }

    /** Tells whether it wants a new evaluation even of a known point, as under noise. */
    default boolean resamples() {
        return false;
    }

    /** Tells whether it wants the residuals of every point. Otherwise only those of its best ones are kept. */
    default boolean needsResiduals() {
        return false;
    }

    /** Returns the size of a gain that would be real progress, or 0 if it cannot tell. */
    default double yardstick() {
        return 0;
    }

    /** Tells whether it has shown what its last points were worth, which a gradient does only after a step. */
    default boolean isBetweenIterations() {
        return true;
    }

    /** Returns the long search that it belongs to, if that can be judged only at its end, or else null. */
    default @Nullable Object search() {
        return null;
    }

    /** Some points, and what to do with their solutions. */
    record Batch(List<double[]> points, Consumer<List<Solution>> then) {}

    /** Returns a strategy that is over after one batch, which it plans for the number of points that is wanted. */
    static Strategy once(IntFunction<Batch> plan) {
        return new Once(plan, false, null, 0);
    }

    /** Returns the same for one batch of a long search, which is null if there is none, and with a yardstick. */
    static Strategy once(IntFunction<Batch> plan, @Nullable Object search, double yardstick) {
        return new Once(plan, false, search, yardstick);
    }

    /** Returns the same for a batch that may repeat known points. */
    static Strategy onceMore(IntFunction<Batch> plan, @Nullable Object search) {
        return new Once(plan, true, search, 0);
    }
}
