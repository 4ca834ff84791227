package org.multimodal.auto.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;

/** The steps from one solution in a subspace, as parts of the ranges. */
final class Steps {
    final Solution from;
    private final Subspace view;
    private final Box box;
    private final double[] origin;
    private final double unit;

    /** Costs are counted in a unit, so that their squares neither overflow nor vanish. */
    Steps(Subspace view, Solution from, double unit) {
        this.unit = unit;
        this.from = from;
        this.view = view;
        this.box = view.box();
        this.origin = view.project(from.x());
    }

    double[] to(Solution other) {
        double[] step = view.project(other.x());
        Arrays.setAll(step, i -> (step[i] - origin[i]) / box.width(i));
        return step;
    }

    double riseTo(Solution other) {
        return (other.cost() - from.cost()) / unit;
    }

    /** Returns the vector of the whole space that a step leads to. */
    double[] end(double[] step) {
        double[] u = new double[step.length];
        Arrays.setAll(u, i -> origin[i] + step[i] * box.width(i));
        return view.lift(u, from.x());
    }

    /** Returns the steps that stay within the bounds. */
    Box room() {
        return Box.of(
                IntStream.range(0, origin.length)
                        .mapToDouble(i -> Math.min(0, (box.min(i) - origin[i]) / box.width(i)))
                        .toArray(),
                IntStream.range(0, origin.length)
                        .mapToDouble(i -> Math.max(0, (box.max(i) - origin[i]) / box.width(i)))
                        .toArray());
    }
}
