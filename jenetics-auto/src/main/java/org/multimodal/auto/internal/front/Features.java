package org.multimodal.auto.internal.front;

import java.util.Arrays;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Variable;

/** Places a point in the unit cube for a model. A label with more than two options has a coordinate for each. */
final class Features {
    private final Space<?> space;
    private final int[] free;
    private final double count;

    Features(Space<?> space) {
        this.space = space;
        this.free = space.free(variable -> true);
        this.count =
                Arrays.stream(free).mapToDouble(i -> width(space.variable(i))).sum();
    }

    private static double width(Variable variable) {
        return variable.isAmount() || variable.count() == 2 ? 1 : variable.count();
    }

    double count() {
        return count;
    }

    double[] of(double[] point) {
        double[] x = space.canonical(point);
        double[] features = new double[(int) count];
        int k = 0;
        for (int i : free) {
            Variable variable = space.variable(i);
            boolean single = width(variable) == 1;
            features[single ? k : k + (int) (x[i] - variable.min())] = single ? variable.part(x[i]) : 0.5;
            k += (int) width(variable);
        }
        return features;
    }
}
