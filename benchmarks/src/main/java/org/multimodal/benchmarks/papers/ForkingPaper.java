package org.multimodal.benchmarks.papers;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.Functions;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.forking.Forking;
import org.multimodal.forking.GrayCode;

/** Tables 1 to 3 of the forking paper, with its settings. A run succeeds when it finds the best point of its grid. */
public final class ForkingPaper {
    /** The paper does not give its K_R for Tables 1 and 2. */
    private static final double CONCENTRATION = 0.2;

    /** A function of Tables 1 and 2, and the paper's figures for no forking, fixed cubes and moving cubes. */
    private record Column(
            Problem problem, long budget, double tolerance, int bits, int childBits, List<String> paper) {}

    private final Runs runs;
    private final int count;

    public ForkingPaper(Runs runs) {
        this.runs = runs;
        this.count = runs.count(100);
    }

    public void print() {
        printCubes();
        printRipples();
    }

    private void printCubes() {
        Table table = new Table(
                "Forking GA, Tables 1 and 2: success % / mean evaluations of successes, " + count + " runs",
                "Function",
                "Method",
                "Paper",
                "Ours");
        List.of(
                        new Column(
                                Problem.of("f6", 2, -100, 100, Functions::schaffer, 0),
                                100_000,
                                1.14e-9,
                                22,
                                17,
                                List.of("57 / 17,743", "100 / 20,098", "100 / 18,591")),
                        new Column(
                                Problem.of("f7", 2, -100, 100, Functions::stretchedV, 0),
                                100_000,
                                0.0058565,
                                22,
                                10,
                                List.of("100 / 15,962", "100 / 9,532", "100 / 9,079")),
                        new Column(
                                Problem.of("FMS", 6, -6.4, 6.35, Functions::fms, 0),
                                140_000,
                                1e-9,
                                8,
                                5,
                                List.of("23 / 10,461", "100 / 31,338", "100 / 26,747")),
                        new Column(
                                Problem.of("Griewank", 5, -51.2, 51.1, Functions::griewank, 0),
                                200_000,
                                1e-9,
                                10,
                                7,
                                List.of("3 / 2,910", "100 / 65,864", "100 / 48,145")))
                .forEach(column -> measure(column, table));
        runs.print(table);
    }

    private void printRipples() {
        Table ripples = new Table(
                "Forking GA, Table 3: success % / mean evaluations of successes, " + count + " runs",
                "Function",
                "Resolution",
                "Paper",
                "Ours");
        ripples.add("non-ripple", "fixed", "100 / 16,846", ripple(0, false));
        ripples.add("non-ripple", "variable", "100 / 20,916", ripple(0, true));
        ripples.add("ripple", "fixed", "47 / 65,273", ripple(0.1, false));
        ripples.add("ripple", "variable", "100 / 21,087", ripple(0.1, true));
        runs.print(ripples);
    }

    private void measure(Column column, Table table) {
        List<String> methods = List.of("no forking", "fixed cubes", "moving cubes");
        for (int m = 0; m < methods.size(); m++) {
            int stall = m == 0 ? Integer.MAX_VALUE : 60;
            boolean moving = m == 2;
            List<Trial> trials = runs.each(column.problem().name() + ", " + methods.get(m), count, seed -> {
                Trial trial = new Trial(column.problem(), column.budget(), column.tolerance(), seed);
                trial.run(Forking.builder(trial.defaultEngine())
                        .model(GrayCode.of(column.bits()))
                        .childModel(GrayCode.of(column.childBits()))
                        .forkAfter(stall, CONCENTRATION)
                        .timeShare(3, 1)
                        .movingCubes(moving));
                return trial;
            });
            table.add(column.problem().name(), methods.get(m), column.paper().get(m), Statistics.success(trials));
        }
    }

    private String ripple(double height, boolean variable) {
        Problem problem = Problem.of("ripple", 5, 0, 100, x -> Functions.ripple(x, height), -5 * (1 + height));
        // Success is a matter of position here, so the trial's score is the distance of the best point so far.
        Problem distance = Problem.of(
                "distance",
                5,
                0,
                100,
                x -> Arrays.stream(x).map(v -> Math.abs(v - 0.1)).max().orElseThrow(),
                0);
        return Statistics.success(runs.each("ripple " + height, count, seed -> {
            Trial trial = new Trial(distance, 100_000, 1e-4, seed);
            Forking.Builder<Double> builder = Forking.builder(
                            problem.engine(new BestSoFar(problem, trial)).build())
                    .model(GrayCode.of(variable ? 12 : 20))
                    .childModel(GrayCode.of(11))
                    .forkAfter(100, 0.7)
                    .maxChildren(2)
                    .timeShare(2, 1)
                    .movingCubes(false)
                    .copyMembers();
            (variable ? builder.cubeSides(0.15) : builder)
                    .seed(seed).build().stream()
                            .limit(result -> !trial.isOver())
                            .forEach(result -> {});
            return trial;
        }));
    }

    /** Evaluates a problem, and shows a trial the best point so far after each call. */
    private static final class BestSoFar implements ToDoubleFunction<double[]> {
        private final Problem problem;
        private final Trial trial;
        private double[] best;
        private double least = Double.POSITIVE_INFINITY;

        BestSoFar(Problem problem, Trial trial) {
            this.problem = problem;
            this.trial = trial;
            this.best = new double[problem.dimension()];
        }

        @Override
        public double applyAsDouble(double[] x) {
            double value = problem.function().applyAsDouble(x);
            if (value < least) {
                least = value;
                best = x;
            }
            trial.count(best);
            return value;
        }
    }
}
