package org.multimodal.auto.internal.noise;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Weights;

/** A probability for each value of each bit and label, which moves towards the better half of a generation. */
final class Labels {
    private static final int MOST_VALUES = 1_000;

    private final int[] places;
    private final double[][] chances;

    /** With a deviation of 0.25 or more all values are equally likely. With less, those of a point are more so. */
    Labels(Space<?> space, double[] start, double deviation) {
        this.places = space.free(variable -> variable.kind() == Variable.Kind.LABEL && variable.count() <= MOST_VALUES);
        this.chances = new double[places.length][];
        double even = Math.min(1, 4 * deviation);
        for (int l = 0; l < places.length; l++) {
            chances[l] = new double[(int) space.variable(places[l]).count()];
            Arrays.fill(chances[l], even / chances[l].length);
            chances[l][(int) start[places[l]]] += 1 - even;
        }
    }

    /** Fills in the labels of some values, and returns them. A few are drawn evenly, so that no value dies out. */
    double[] draw(double[] values, RandomGenerator random) {
        for (int l = 0; l < places.length; l++) {
            values[places[l]] = random.nextDouble() < 0.3 / places.length
                    ? random.nextInt(chances[l].length)
                    : pick(chances[l], random.nextDouble());
        }
        return values;
    }

    private static int pick(double[] probabilities, double draw) {
        double rest = draw;
        int label = 0;
        while (label + 1 < probabilities.length && rest >= probabilities[label]) {
            rest -= probabilities[label++];
        }
        return label;
    }

    void learn(List<double[]> bestFirst) {
        Weights weights = new Weights(bestFirst.size() / 2);
        double rate = Math.min(0.3, weights.mass() / (10.0 + 2 * places.length));
        for (int l = 0; l < places.length; l++) {
            Numbers.scale(chances[l], 1 - rate);
            for (int rank = 0; rank < weights.count(); rank++) {
                chances[l][(int) bestFirst.get(rank)[places[l]]] += rate * weights.get(rank);
            }
        }
    }

    /** Fills in the likeliest labels, and returns the values. */
    double[] likeliest(double[] values) {
        for (int l = 0; l < places.length; l++) {
            int[] order = Numbers.order(chances[l]);
            values[places[l]] = order[order.length - 1];
        }
        return values;
    }
}
