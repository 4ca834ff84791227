package org.multimodal.auto.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.multimodal.common.internal.util.Numbers;

/** What the last steps and their changes of gradient tell about the Hessian: limited-memory BFGS (Nocedal, 1980). */
final class Lbfgs implements Curvature {
    private static final int MEMORY = 40;

    private final List<Pair> pairs = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Pair(double[] step, double[] change, double product) {}

    @Override
    public void learn(double[] step, double[] change) {
        double product = Numbers.dot(step, change);
        if (!(product > 0 && Double.isFinite(product))) {
            return;
        }
        if (pairs.size() == MEMORY) {
            pairs.remove(0);
        }
        pairs.add(new Pair(step, change, product));
    }

    @Override
    public boolean isEmpty() {
        return pairs.isEmpty();
    }

    /** The two-loop recursion. */
    @Override
    public double[] step(double[] gradient, boolean[] fixed) {
        double[] step = new double[gradient.length];
        Arrays.setAll(step, i -> fixed[i] ? 0 : gradient[i]);
        double[] weights = new double[pairs.size()];
        for (int k = pairs.size() - 1; k >= 0; k--) {
            weights[k] = Numbers.dot(pairs.get(k).step(), step) / pairs.get(k).product();
            Numbers.addScaled(step, -weights[k], pairs.get(k).change());
        }
        Pair last = pairs.get(pairs.size() - 1);
        Numbers.scale(step, last.product() / Numbers.dot(last.change(), last.change()));
        for (int k = 0; k < pairs.size(); k++) {
            Pair pair = pairs.get(k);
            Numbers.addScaled(step, weights[k] - Numbers.dot(pair.change(), step) / pair.product(), pair.step());
        }
        Arrays.setAll(step, i -> fixed[i] ? 0 : -step[i]);
        return step;
    }
}
