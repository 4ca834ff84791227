package org.multimodal.benchmarks.everyday;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/** Small tools for making instances and for working on plain arrays. */
final class Instances {
    private Instances() {}

    static int[] ints(int length, IntUnaryOperator value) {
        int[] array = new int[length];
        Arrays.setAll(array, value);
        return array;
    }

    static double[] doubles(int length, IntToDoubleFunction value) {
        double[] array = new double[length];
        Arrays.setAll(array, value);
        return array;
    }

    /** Returns whole numbers that are drawn evenly, from the least to the greatest inclusive. */
    static int[][] matrix(int rows, int columns, int least, int greatest, Random random) {
        int[][] matrix = new int[rows][];
        Arrays.setAll(matrix, row -> ints(columns, column -> least + random.nextInt(greatest - least + 1)));
        return matrix;
    }

    static int[] shuffled(int length, RandomGenerator random) {
        int[] items = ints(length, i -> i);
        for (int i = length - 1; i > 0; i--) {
            swap(items, i, random.nextInt(i + 1));
        }
        return items;
    }

    /** Returns points of the unit cube. */
    static double[][] points(int count, int dimensions, Random random) {
        double[][] points = new double[count][];
        Arrays.setAll(points, k -> doubles(dimensions, i -> random.nextDouble()));
        return points;
    }

    /** Returns the distance from each point of one set to each of another, times a scale and rounded. */
    static int[][] distances(double[][] from, double[][] to, double scale) {
        int[][] distances = new int[from.length][];
        Arrays.setAll(
                distances, a -> ints(to.length, b -> (int) Math.round(scale * MathArrays.distance(from[a], to[b]))));
        return distances;
    }

    /** Returns the positions of the keys in their ascending order, to the precision of an int. Keys are from 0 to 1. */
    static int[] order(double[] keys) {
        long[] packed = new long[keys.length];
        for (int i = 0; i < keys.length; i++) {
            packed[i] = ((long) (keys[i] * Integer.MAX_VALUE) << Integer.SIZE) | i;
        }
        Arrays.sort(packed);
        return ints(keys.length, i -> (int) packed[i]);
    }

    /** Draws a number below a bound that is not the given one. */
    static int other(int taken, int bound, RandomGenerator random) {
        int drawn = random.nextInt(bound - 1);
        return drawn < taken ? drawn : drawn + 1;
    }

    static void swap(int[] x, int i, int j) {
        int item = x[i];
        x[i] = x[j];
        x[j] = item;
    }

    static double square(double value) {
        return value * value;
    }

    static double clamp(double value, double min, double max) {
        return value < min ? min : value > max ? max : value;
    }
}
