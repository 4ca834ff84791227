package org.multimodal.benchmarks.problems;

import static org.multimodal.benchmarks.problems.CecBase.ACKLEY;
import static org.multimodal.benchmarks.problems.CecBase.CIGAR;
import static org.multimodal.benchmarks.problems.CecBase.DISCUS;
import static org.multimodal.benchmarks.problems.CecBase.ELLIPTIC;
import static org.multimodal.benchmarks.problems.CecBase.GRIEWANK;
import static org.multimodal.benchmarks.problems.CecBase.GRIEWANK_ROSENBROCK;
import static org.multimodal.benchmarks.problems.CecBase.HAPPY_CAT;
import static org.multimodal.benchmarks.problems.CecBase.HG_BAT;
import static org.multimodal.benchmarks.problems.CecBase.KATSUURA;
import static org.multimodal.benchmarks.problems.CecBase.RASTRIGIN;
import static org.multimodal.benchmarks.problems.CecBase.ROSENBROCK;
import static org.multimodal.benchmarks.problems.CecBase.SCHAFFER;
import static org.multimodal.benchmarks.problems.CecBase.SCHWEFEL;
import static org.multimodal.benchmarks.problems.CecBase.WEIERSTRASS;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Require;

/**
 * The 30 functions of Liang, Qu and Suganthan's CEC 2014 suite (Zhengzhou University, Technical Report 201311), as its
 * reference code computes them. Function k has the minimum 100k.
 */
public final class Cec2014 {
    public static final int FUNCTIONS = 30;

    private static final List<CecBase> SIMPLE = List.of(
            ELLIPTIC,
            CIGAR,
            DISCUS,
            ROSENBROCK,
            ACKLEY,
            WEIERSTRASS,
            GRIEWANK,
            RASTRIGIN,
            RASTRIGIN,
            SCHWEFEL,
            SCHWEFEL,
            KATSUURA,
            HAPPY_CAT,
            HG_BAT,
            GRIEWANK_ROSENBROCK,
            SCHAFFER);

    private static final List<Hybrid> HYBRIDS = List.of(
            new Hybrid(List.of(SCHWEFEL, RASTRIGIN, ELLIPTIC), List.of(3, 3, 4)),
            new Hybrid(List.of(CIGAR, HG_BAT, RASTRIGIN), List.of(3, 3, 4)),
            new Hybrid(List.of(GRIEWANK, WEIERSTRASS, ROSENBROCK, SCHAFFER), List.of(2, 2, 3, 3)),
            new Hybrid(List.of(HG_BAT, DISCUS, GRIEWANK_ROSENBROCK, RASTRIGIN), List.of(2, 2, 3, 3)),
            new Hybrid(List.of(SCHAFFER, HG_BAT, ROSENBROCK, SCHWEFEL, ELLIPTIC), List.of(1, 2, 2, 2, 3)),
            new Hybrid(List.of(KATSUURA, HAPPY_CAT, GRIEWANK_ROSENBROCK, SCHWEFEL, ACKLEY), List.of(1, 2, 2, 2, 3)));

    private static final List<Composition> COMPOSITIONS = List.of(
            new Composition(
                    List.of(ROSENBROCK, ELLIPTIC, CIGAR, DISCUS, ELLIPTIC),
                    List.of(10, 20, 30, 40, 50),
                    List.of(1.0, 1e-6, 1e-26, 1e-6, 1e-6)),
            new Composition(List.of(SCHWEFEL, RASTRIGIN, HG_BAT), List.of(20, 20, 20), List.of(1.0, 1.0, 1.0)),
            new Composition(List.of(SCHWEFEL, RASTRIGIN, ELLIPTIC), List.of(10, 30, 50), List.of(0.25, 1.0, 1e-7)),
            new Composition(
                    List.of(SCHWEFEL, HAPPY_CAT, ELLIPTIC, WEIERSTRASS, GRIEWANK),
                    List.of(10, 10, 10, 10, 10),
                    List.of(0.25, 1.0, 1e-7, 2.5, 10.0)),
            new Composition(
                    List.of(HG_BAT, RASTRIGIN, SCHWEFEL, WEIERSTRASS, ELLIPTIC),
                    List.of(10, 10, 10, 20, 20),
                    List.of(10.0, 10.0, 2.5, 25.0, 1e-6)),
            new Composition(
                    List.of(GRIEWANK_ROSENBROCK, HAPPY_CAT, SCHWEFEL, SCHAFFER, ELLIPTIC),
                    List.of(10, 20, 30, 40, 50),
                    List.of(2.5, 10.0, 2.5, 5e-4, 1e-6)));

    /** The functions, each with the index of a component, that leave out their matrix. */
    private static final Set<List<Integer>> UNROTATED =
            Set.of(List.of(8, 0), List.of(10, 0), List.of(23, 4), List.of(24, 0));

    /** Base functions that share out the variables, in tenths. */
    private record Hybrid(List<CecBase> parts, List<Integer> tenths) {}

    private record Composition(List<CecBase> parts, List<Integer> sigmas, List<Double> factors) {}

    private final DataFolder data;
    private final int number;
    private final int dimension;

    private Cec2014(DataFolder data, int number, int dimension) {
        this.data = data;
        this.number = number;
        this.dimension = dimension;
    }

    /** Returns a function, or throws {@link IllegalArgumentException} naming the argument or the file at fault. */
    public static Problem problem(Path folder, int number, int dimension) {
        Require.that(number >= 1 && number <= FUNCTIONS, "The function", number, "between 1 and " + FUNCTIONS);
        Require.that(dimension == 10 || dimension == 30, "The dimension", dimension, "10 or 30");
        DataFolder data = new DataFolder(
                folder,
                "Pass --data the folder input_data of cec14-c-code.zip, from github.com/P-N-Suganthan/CEC2014.");
        ToDoubleFunction<double[]> error = new Cec2014(data, number, dimension).error();
        return Problem.of("F" + number, dimension, -100, 100, x -> error.applyAsDouble(x) + 100 * number, 100 * number);
    }

    private ToDoubleFunction<double[]> error() {
        if (number <= 16) {
            return simple(SIMPLE.get(number - 1), 0);
        }
        if (number <= 22) {
            return hybrid(HYBRIDS.get(number - 17), 0);
        }
        if (number <= 28) {
            Composition composition = COMPOSITIONS.get(number - 23);
            return blend(c -> simple(composition.parts().get(c), c), composition.sigmas(), composition.factors());
        }
        return blend(c -> hybrid(HYBRIDS.get(3 * (number - 29) + c), c), List.of(10, 30, 50), List.of(1.0, 1.0, 1.0));
    }

    private ToDoubleFunction<double[]> simple(CecBase base, int component) {
        double[] shift = shift(component);
        UnaryOperator<double[]> turn = UNROTATED.contains(List.of(number, component)) ? z -> z : matrix(component);
        return x -> base.value(turn.apply(base.scaled(Problem.minus(x, shift))));
    }

    private ToDoubleFunction<double[]> hybrid(Hybrid hybrid, int component) {
        double[] shift = shift(component);
        UnaryOperator<double[]> turn = matrix(component);
        double[] shuffles =
                data.read("shuffle_data_%s_D%s.txt".formatted(number, dimension), 1, (component + 1) * dimension)[0];
        return x -> {
            double[] turned = turn.apply(Problem.minus(x, shift));
            double sum = 0;
            int next = component * dimension;
            for (int p = 0; p < hybrid.parts().size(); p++) {
                double[] part = new double[hybrid.tenths().get(p) * dimension / 10];
                for (int i = 0; i < part.length; i++) {
                    part[i] = turned[(int) shuffles[next++] - 1];
                }
                sum += hybrid.parts().get(p).value(hybrid.parts().get(p).scaled(part));
            }
            return sum;
        };
    }

    /** Returns the mean of some components, each weighted by how near its optimum is. */
    private ToDoubleFunction<double[]> blend(
            IntFunction<ToDoubleFunction<double[]>> component, List<Integer> sigmas, List<Double> factors) {
        List<ToDoubleFunction<double[]>> parts =
                IntStream.range(0, sigmas.size()).mapToObj(component).toList();
        List<double[]> shifts =
                IntStream.range(0, sigmas.size()).mapToObj(this::shift).toList();
        return x -> {
            double weights = 0;
            double sum = 0;
            for (int c = 0; c < parts.size(); c++) {
                // Within the domain no weight underflows to zero.
                double squared = Functions.sphere(Problem.minus(x, shifts.get(c)));
                double weight = squared == 0
                        ? 1e99
                        : Math.exp(-squared / (2 * dimension * Functions.square(sigmas.get(c)))) / Math.sqrt(squared);
                weights += weight;
                sum += weight * (factors.get(c) * parts.get(c).applyAsDouble(x) + 100 * c);
            }
            return sum / weights;
        };
    }

    private double[] shift(int component) {
        return data.read("shift_data_%s.txt".formatted(number), component + 1, dimension)[component];
    }

    private UnaryOperator<double[]> matrix(int component) {
        double[][] rows =
                data.read("M_%s_D%s.txt".formatted(number, dimension), (component + 1) * dimension, dimension);
        return x -> {
            double[] product = new double[dimension];
            Arrays.setAll(product, i -> Numbers.dot(rows[component * dimension + i], x));
            return product;
        };
    }
}
