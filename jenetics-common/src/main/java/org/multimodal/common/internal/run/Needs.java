package org.multimodal.common.internal.run;

import io.jenetics.engine.Engine;
import java.util.function.IntUnaryOperator;

/**
 * What a search needs of its run.
 *
 * @param batch from the number of workers to about how many evaluations the search asks for at once
 *
 * @param noisy whether the search itself says which point is best
 * @param fronts whether it takes several objectives
 */
public record Needs(IntUnaryOperator batch, boolean noisy, boolean fronts) {

    /** Returns the needs of a search for one objective. */
    public Needs(IntUnaryOperator batch, boolean noisy) {
        this(batch, noisy, false);
    }

    /** Returns the needs of a search whose batches are an engine's offspring. */
    public static Needs of(Engine<?, ?> engine) {
        return new Needs(workers -> Math.max(1, engine.offspringSize()), false);
    }

    /** Returns the needs of a search that fills all workers itself, and so runs alone. */
    public static Needs alone(boolean noisy) {
        return new Needs(workers -> Integer.MAX_VALUE, noisy, !noisy);
    }
}
