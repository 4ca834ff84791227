package org.multimodal.benchmarks.everyday;

import static org.multimodal.benchmarks.everyday.Instances.doubles;
import static org.multimodal.benchmarks.everyday.Instances.points;
import static org.multimodal.benchmarks.everyday.Instances.square;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Networks, layouts and pictures, whose real genes should come close to something that is wanted. Their parts are
 * interchangeable, so the centre of the box is a point of symmetry.
 */
final class Approximations {
    /** The pictures are squares of so many pixels a side. */
    private static final int SIDE = 30;

    private Approximations() {}

    /** Fits a network of 6, 12 and 1 smooth units to 64 answers of another such network. */
    static Model<double[]> regression() {
        int[] widths = {6, 12, 1};
        Random random = new Random(26);
        double[][] inputs = inputs(widths[0], 64, random);
        double[] teacher = doubles(weights(widths), k -> 4 * random.nextDouble() - 2);
        double[] answers = outputs(teacher, widths, inputs, false);
        return Model.minimising(new Reals(1, teacher.length, -3, 3), x -> {
                    double[] outputs = outputs(x, widths, inputs, false);
                    double error = 0;
                    for (int k = 0; k < answers.length; k++) {
                        error += square(outputs[k] - answers[k]);
                    }
                    return Math.sqrt(error / answers.length);
                })
                .withOptimum(teacher);
    }

    /** Teaches a network of 2, 16, 10 and 1 rectified units the squares of a chequered board, by the hinge loss. */
    static Model<double[]> classifier() {
        int[] widths = {2, 16, 10, 1};
        double[][] inputs = inputs(widths[0], 128, new Random(27));
        double[] classes =
                doubles(128, k -> Math.signum(StrictMath.sin(6 * inputs[0][k]) * StrictMath.sin(6 * inputs[1][k])));
        return Model.minimising(new Reals(1, weights(widths), -2, 2), x -> {
            double[] outputs = outputs(x, widths, inputs, true);
            double loss = 0;
            for (int k = 0; k < classes.length; k++) {
                loss += Math.max(0, 1 - classes[k] * outputs[k]);
            }
            return loss / classes.length;
        });
    }

    private static double[][] inputs(int width, int cases, Random random) {
        double[][] inputs = new double[width][];
        Arrays.setAll(inputs, unit -> doubles(cases, k -> 2 * random.nextDouble() - 1));
        return inputs;
    }

    private static int weights(int[] widths) {
        return IntStream.range(1, widths.length)
                .map(layer -> widths[layer] * (widths[layer - 1] + 1))
                .sum();
    }

    /** Runs all cases at once. A unit's bias comes before its weights, and the last layer is linear. */
    private static double[] outputs(double[] weights, int[] widths, double[][] inputs, boolean rectified) {
        double[][] below = inputs;
        int next = 0;
        for (int layer = 1; layer < widths.length; layer++) {
            double[][] units = new double[widths[layer]][];
            for (int unit = 0; unit < units.length; unit++) {
                units[unit] = weightedSums(weights, next, below);
                next += below.length + 1;
                if (layer < widths.length - 1) {
                    activate(units[unit], rectified);
                }
            }
            below = units;
        }
        return below[0];
    }

    private static double[] weightedSums(double[] weights, int start, double[][] below) {
        double[] sums = new double[below[0].length];
        Arrays.fill(sums, weights[start]);
        for (int unit = 0; unit < below.length; unit++) {
            double weight = weights[start + 1 + unit];
            double[] values = below[unit];
            for (int k = 0; k < sums.length; k++) {
                sums[k] += weight * values[k];
            }
        }
        return sums;
    }

    private static void activate(double[] sums, boolean rectified) {
        for (int k = 0; k < sums.length; k++) {
            double size = Math.abs(sums[k]);
            sums[k] = rectified ? 0.5 * (sums[k] + size) : sums[k] / (1 + size);
        }
    }

    /** Draws a graph of 50 nodes so that distances on paper match those along its edges. */
    static Model<double[]> graph() {
        int nodes = 50;
        double[][] hops = hops(nodes, new Random(28));
        return Model.minimising(new Reals(nodes, 2, -8, 8), x -> {
            double stress = 0;
            for (int a = 0; a < nodes; a++) {
                for (int b = 0; b < a; b++) {
                    stress += square(Math.sqrt(squaredDistance(x, a, b)) / hops[a][b] - 1);
                }
            }
            return stress;
        });
    }

    /** Returns the lengths of the shortest paths in a graph whose nodes each join one or two recent ones. */
    private static double[][] hops(int nodes, Random random) {
        double[][] hops = new double[nodes][nodes];
        for (int a = 1; a < nodes; a++) {
            int first = a - 1 - random.nextInt(Math.min(a, 10));
            int second = a % 2 == 0 ? first : a - 1 - random.nextInt(Math.min(a, 10));
            for (int b = 0; b < a; b++) {
                hops[a][b] = 1 + Math.min(hops[first][b], hops[second][b]);
                hops[b][a] = hops[a][b];
            }
            for (int b = 0; b < a; b++) {
                for (int c = 0; c < a; c++) {
                    hops[b][c] = Math.min(hops[b][c], hops[b][a] + hops[a][c]);
                }
            }
        }
        return hops;
    }

    /** Places 40 round labels near the spots that they name, with a penalty for overlaps. */
    static Model<double[]> labels() {
        int labels = 40;
        Random random = new Random(29);
        double[][] spots = points(labels, 2, random);
        double[] radius = doubles(labels, k -> 0.04 + 0.05 * random.nextDouble());
        return Model.minimising(new Reals(labels, 2, -0.25, 1.25), x -> {
            double cost = 0;
            for (int a = 0; a < labels; a++) {
                cost += Math.sqrt(square(x[2 * a] - spots[a][0]) + square(x[2 * a + 1] - spots[a][1]));
                for (int b = 0; b < a; b++) {
                    double apart = squaredDistance(x, a, b);
                    double reach = radius[a] + radius[b];
                    cost += apart < square(reach) ? 5 * (reach - Math.sqrt(apart)) : 0;
                }
            }
            return cost;
        });
    }

    private static double squaredDistance(double[] x, int a, int b) {
        return square(x[2 * a] - x[2 * b]) + square(x[2 * a + 1] - x[2 * b + 1]);
    }

    /** Paints a picture with 25 translucent rectangles, each of two corners and a shade. Corners snap to pixels. */
    static Model<double[]> painting() {
        double[] picture = picture(new Random(30));
        return Model.maximising(new Reals(25, 5, 0, 1), x -> {
            double[] canvas = new double[SIDE * SIDE];
            Arrays.fill(canvas, 0.5);
            for (int k = 0; k < x.length; k += 5) {
                int left = pixel(Math.min(x[k], x[k + 1]));
                int right = pixel(Math.max(x[k], x[k + 1]));
                int bottom = pixel(Math.max(x[k + 2], x[k + 3]));
                for (int row = pixel(Math.min(x[k + 2], x[k + 3])); row <= bottom; row++) {
                    for (int p = row * SIDE + left; p <= row * SIDE + right; p++) {
                        canvas[p] = 0.5 * (canvas[p] + x[k + 4]);
                    }
                }
            }
            double error = 0;
            for (int p = 0; p < canvas.length; p++) {
                error += square(canvas[p] - picture[p]);
            }
            return 1 - error / canvas.length;
        });
    }

    private static int pixel(double place) {
        return Math.min(SIDE - 1, (int) (place * SIDE));
    }

    /** Restores the 900 pixels of a blurred and noisy picture, with a penalty on their total variation. */
    static Model<double[]> deblurring() {
        Random random = new Random(31);
        double[] picture = picture(random);
        double[] seen = doubles(SIDE * SIDE, p -> blurred(picture, p) + 0.1 * (random.nextDouble() - 0.5));
        return Model.minimising(new Reals(SIDE, SIDE, 0, 1), x -> {
            double cost = 0;
            for (int p = 0; p < x.length; p++) {
                double variation = Math.abs(x[p] - x[right(p)]) + Math.abs(x[p] - x[below(p)]);
                cost += square(blurred(x, p) - seen[p]) + 0.01 * variation;
            }
            return cost;
        });
    }

    private static double blurred(double[] image, int p) {
        return 0.25 * (image[p] + image[right(p)] + image[below(p)] + image[below(right(p))]);
    }

    private static int right(int p) {
        return p % SIDE == SIDE - 1 ? p : p + 1;
    }

    private static int below(int p) {
        return p + SIDE < SIDE * SIDE ? p + SIDE : p;
    }

    /** Returns seven discs of their own shades before a gradient. */
    private static double[] picture(Random random) {
        double[] picture = doubles(SIDE * SIDE, p -> 0.1 + 0.8 * p / (SIDE * SIDE));
        for (double[] disc : points(7, 4, random)) {
            for (int p = 0; p < picture.length; p++) {
                int row = p / SIDE;
                if (square(p % SIDE - SIDE * disc[0]) + square(row - SIDE * disc[1]) < square(3 + 6 * disc[2])) {
                    picture[p] = disc[3];
                }
            }
        }
        return picture;
    }
}
