package org.multimodal.benchmarks.problems;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Numbers;

/** The niching suite's composition functions, negated. Each component has one global minimum, of 0. */
final class NichingComposition implements ToDoubleFunction<double[]> {
    private static final List<Recipe> RECIPES = List.of(
            new Recipe(
                    List.of(Functions::griewank, Functions::weierstrass, Functions::sphere),
                    List.of(1.0, 1.0, 8.0, 8.0, 0.2, 0.2),
                    6),
            new Recipe(
                    List.of(Functions::rastrigin, Functions::weierstrass, Functions::griewank, Functions::sphere),
                    List.of(1.0, 1.0, 10.0, 10.0, 0.1, 0.1, 1 / 7.0, 1 / 7.0),
                    8),
            new Recipe(
                    List.of(CecBase.GRIEWANK_ROSENBROCK::value, Functions::weierstrass, Functions::griewank),
                    List.of(0.25, 0.1, 2.0, 1.0, 2.0, 5.0),
                    2),
            new Recipe(
                    List.of(
                            Functions::rastrigin,
                            CecBase.GRIEWANK_ROSENBROCK::value,
                            Functions::weierstrass,
                            Functions::griewank),
                    List.of(4.0, 1.0, 4.0, 1.0, 0.1, 0.2, 0.1, 0.025),
                    5));

    /** Each base function is used twice. The first so many components have a sigma of 1, and the others of 2. */
    private record Recipe(List<ToDoubleFunction<double[]>> bases, List<Double> lambdas, int narrow) {}

    private final Recipe recipe;
    private final int n;
    private final double[][] centres;
    private final double @Nullable [][] matrices;
    private final double[] heights;

    NichingComposition(DataFolder data, int kind, int dimension) {
        this.recipe = RECIPES.get(kind - 1);
        this.n = dimension;
        this.centres = data.read("CF%s_M_D%s_opt.dat".formatted(kind, n), size(), n);
        this.matrices = kind < 3 ? null : data.read("CF%s_M_D%s.dat".formatted(kind, n), size() * n, n);
        double[] corner = new double[n];
        Arrays.fill(corner, 5);
        this.heights = IntStream.range(0, size())
                .mapToDouble(c -> component(c, corner))
                .toArray();
    }

    int size() {
        return recipe.lambdas().size();
    }

    @Override
    public double applyAsDouble(double[] x) {
        double[] weights = new double[size()];
        double[][] offsets = new double[size()][];
        double largest = 0;
        for (int c = 0; c < size(); c++) {
            offsets[c] = Problem.minus(x, centres[c]);
            weights[c] = Math.exp(-Functions.sphere(offsets[c]) / (2.0 * n * (c < recipe.narrow() ? 1 : 4)));
            largest = Math.max(largest, weights[c]);
        }
        // Within the domain no weight underflows to zero.
        double others = 1 - Math.pow(largest, 10);
        double total = 0;
        double sum = 0;
        for (int c = 0; c < size(); c++) {
            double weight = weights[c] == largest ? largest : weights[c] * others;
            total += weight;
            sum += weight * component(c, offsets[c]) / heights[c];
        }
        return 2000 * sum / total;
    }

    private double component(int c, double[] offset) {
        double[] z = matrices == null ? offset.clone() : new double[n];
        for (int i = 0; matrices != null && i < n; i++) {
            Numbers.addScaled(z, offset[i], matrices[c * n + i]);
        }
        Numbers.scale(z, 1 / recipe.lambdas().get(c));
        return recipe.bases().get(c / 2).applyAsDouble(z);
    }
}
