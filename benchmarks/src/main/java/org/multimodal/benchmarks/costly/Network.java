package org.multimodal.benchmarks.costly;

import java.util.Arrays;
import java.util.Random;

/** A network with one hidden layer, trained by gradient descent. Its error is NaN if the training diverges. */
final class Network {
    private static final Data TRAINING = Data.of(32, 7, 0.1, Network::surface);
    private static final Data VALIDATION = Data.of(60, 8, 0.1, Network::surface);
    private static final int EPOCHS = 30;

    /** An error above this is that of weights on their way to infinity. */
    private static final double DIVERGED = 10;

    /** A hidden unit has a weight for each feature, then a bias, then its weight in the output. */
    private static final int BIAS = Data.FEATURES;

    private static final int OUT = BIAS + 1;
    private static final int UNIT = OUT + 1;

    private final Activation activation;

    /** The last is the bias of the output. */
    private final double[] weights;

    /** The hidden units' outputs for the latest row. */
    private final double[] hidden;

    private enum Activation {
        RELU,
        SOFTSIGN,
        LINEAR;

        double of(double input) {
            return this == RELU ? Math.max(0, input) : this == SOFTSIGN ? input / (1 + Math.abs(input)) : input;
        }

        double slopeAt(double output) {
            double room = 1 - Math.abs(output);
            return this == RELU ? Math.signum(output) : this == SOFTSIGN ? room * room : 1;
        }
    }

    /** Turns the gradient of a weight into its step. */
    private interface Optimiser {
        double step(int weight, double gradient, int epoch);
    }

    private Network(int width, Activation activation, double spread) {
        this.activation = activation;
        this.hidden = new double[width];
        this.weights = new double[width * UNIT + 1];
        Random random = new Random(9);
        Arrays.setAll(weights, w -> spread * (2 * random.nextDouble() - 1));
    }

    private static double surface(double[] u) {
        return StrictMath.tanh(2 * u[0] - u[1]) + Math.abs(u[1] + 0.5 * u[2]) - 0.5;
    }

    /** Takes the rate, the momentum, the decay, the spread of the first weights and the cooling of the rate. */
    static double training(double[] x) {
        Network network = new Network(6, Activation.SOFTSIGN, x[3]);
        double[] velocity = new double[network.weights.length];
        return network.errorAfter(8, x[2], (w, gradient, epoch) -> {
            velocity[w] = x[1] * velocity[w] + gradient;
            return x[0] / (1 + x[4] * epoch) * velocity[w];
        });
    }

    /** Takes the width, the activation, the optimiser, the rate, the momentum, the memory, the batch and the decay. */
    static double design(double[] x) {
        Network network = new Network((int) x[0], Activation.values()[(int) x[1]], 0.7);
        double[] state = new double[network.weights.length];
        Optimiser optimiser = switch ((int) x[2]) {
            case 0 -> (w, gradient, epoch) -> x[3] * gradient;
            case 1 ->
                (w, gradient, epoch) -> {
                    state[w] = x[4] * state[w] + gradient;
                    return x[3] * state[w];
                };
            default ->
                (w, gradient, epoch) -> {
                    state[w] = x[5] * state[w] + (1 - x[5]) * gradient * gradient;
                    return x[3] * gradient / Math.sqrt(state[w] + 1e-8);
                };
        };
        return network.errorAfter((int) x[6], x[7], optimiser);
    }

    private double errorAfter(int batch, double decay, Optimiser optimiser) {
        double[] gradient = new double[weights.length];
        for (int seen = 0; seen < EPOCHS * TRAINING.size(); seen++) {
            int k = seen % TRAINING.size();
            addGradient(TRAINING.features()[k], TRAINING.targets()[k], gradient);
            if ((seen + 1) % batch == 0) {
                for (int w = 0; w < weights.length; w++) {
                    weights[w] -= optimiser.step(w, gradient[w] / batch + decay * weights[w], seen / TRAINING.size());
                }
                Arrays.fill(gradient, 0);
            }
        }
        double error = VALIDATION.error(this::predict);
        return error < DIVERGED ? error : Double.NaN;
    }

    private double predict(double[] row) {
        double output = weights[weights.length - 1];
        for (int h = 0; h < hidden.length; h++) {
            double input = weights[h * UNIT + BIAS];
            for (int i = 0; i < row.length; i++) {
                input += weights[h * UNIT + i] * row[i];
            }
            hidden[h] = activation.of(input);
            output += weights[h * UNIT + OUT] * hidden[h];
        }
        return output;
    }

    private void addGradient(double[] row, double target, double[] gradient) {
        double miss = predict(row) - target;
        gradient[weights.length - 1] += miss;
        for (int h = 0; h < hidden.length; h++) {
            double back = miss * weights[h * UNIT + OUT] * activation.slopeAt(hidden[h]);
            gradient[h * UNIT + OUT] += miss * hidden[h];
            gradient[h * UNIT + BIAS] += back;
            for (int i = 0; i < row.length; i++) {
                gradient[h * UNIT + i] += back * row[i];
            }
        }
    }
}
