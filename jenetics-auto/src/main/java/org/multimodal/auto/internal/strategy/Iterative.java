package org.multimodal.auto.internal.strategy;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A strategy whose iterations take several batches. Each step names the points that it needs, and the next step. */
public abstract class Iterative implements Strategy {
    private List<double[]> points = List.of();
    private @Nullable Consumer<List<Solution>> next;

    /** Begins an iteration. That ends with the first step that evaluates nothing. */
    protected abstract void iterate(int wanted);

    protected final void evaluate(List<double[]> batch, Consumer<List<Solution>> then) {
        points = batch;
        next = then;
    }

    protected final void evaluate(double[] point, Consumer<Solution> then) {
        evaluate(List.of(point), solutions -> then.accept(solutions.get(0)));
    }

    @Override
    public final List<double[]> ask(int wanted) {
        if (next == null) {
            iterate(wanted);
        }
        return points;
    }

    @Override
    public final void tell(List<Solution> solutions) {
        Consumer<List<Solution>> then = next;
        points = List.of();
        next = null;
        if (then != null) {
            then.accept(solutions);
        }
    }

    @Override
    public final boolean isBetweenIterations() {
        return next == null;
    }

    /** Returns the points that it works from, by which its progress is judged. */
    public List<Solution> members() {
        return List.of();
    }
}
