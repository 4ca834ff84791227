package org.multimodal.auto.internal.bayes;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Variable;

/** What a Gaussian process sees of a vector: each amount as a part of its range, and each label as it is. */
final class Features {

    final Space<?> space;
    private final int[] places;

    Features(Space<?> space) {
        this.space = space;
        this.places = space.free(variable -> true);
    }

    int count() {
        return places.length;
    }

    int place(int i) {
        return places[i];
    }

    Variable variable(int i) {
        return space.variable(places[i]);
    }

    boolean[] labels() {
        boolean[] labels = new boolean[places.length];
        IntStream.range(0, labels.length).forEach(i -> labels[i] = !variable(i).isAmount());
        return labels;
    }

    /** Returns the features that are not idle in a vector, and whose variables pass a test. */
    int[] active(double[] x, Predicate<Variable> test) {
        return IntStream.range(0, places.length)
                .filter(i -> test.test(variable(i)) && !space.isIdle(places[i], x))
                .toArray();
    }

    double[] of(double[] point) {
        double[] x = space.canonical(point);
        double[] features = new double[places.length];
        Arrays.setAll(features, i -> variable(i).isAmount() ? variable(i).part(x[places[i]]) : x[places[i]]);
        return features;
    }
}
