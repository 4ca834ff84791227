package org.multimodal.auto.internal.schedule;

import java.util.function.IntSupplier;
import java.util.random.RandomGenerator;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.archive.Effects;
import org.multimodal.auto.internal.archive.Optima;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.strategy.Solution;

/**
 * What the strategies of one run share.
 *
 * @param width how many evaluations are wanted side by side
 */
public record Context(
        Space<?> space,
        Archive archive,
        Optima optima,
        Effects effects,
        Budget budget,
        RandomGenerator random,
        IntSupplier width,
        Incumbent incumbent) {
    public int workers() {
        return width.getAsInt();
    }

    /** Returns the vector of the best solution, or a new one if there is none yet. */
    public double[] bestOrDrawn() {
        Solution best = archive.best();
        return best != null ? best.x() : space.draw();
    }
}
