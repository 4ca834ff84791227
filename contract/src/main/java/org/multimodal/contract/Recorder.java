package org.multimodal.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A function that remembers its calls. It may be called from any thread. */
public final class Recorder implements ToDoubleFunction<double[]> {
    private final ToDoubleFunction<double[]> function;
    private final List<double[]> points = new ArrayList<>();
    private double least = Double.POSITIVE_INFINITY;

    public Recorder(ToDoubleFunction<double[]> function) {
        this.function = function;
    }

    @Override
    public synchronized double applyAsDouble(double[] x) {
        points.add(x.clone());
        double value = function.applyAsDouble(x);
        least = value < least ? value : least;
        return value;
    }

    public synchronized int calls() {
        return points.size();
    }

    public synchronized List<double[]> points() {
        return List.copyOf(points);
    }

    /** Returns the least value so far. */
    public synchronized double least() {
        return least;
    }
}
