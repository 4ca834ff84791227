package org.multimodal.benchmarks.papers;

import io.jenetics.DoubleGene;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.Functions;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.common.Box;
import org.multimodal.common.Event;
import org.multimodal.forking.Forking;
import org.multimodal.forking.GrayCode;

/** Tables 1 to 3 of the forking paper, with its settings. A run succeeds when it finds the best point of its grid. */
public final class ForkingPaper {
    /** The paper does not give its K_R for Tables 1 and 2. */
    private static final double CONCENTRATION = 0.2;

    /**
     * The paper's successes in 30 runs (OPT), those of them in a child if given (OPT/C), and their mean evaluations.
     */
    private record Figures(int successes, @Nullable Integer inChild, int evaluations) {}

    private record Result(Trial trial, boolean inChild) {}

    /** A function of Tables 1 and 2, and the paper's figures for no forking, fixed cubes and moving cubes. */
    private record Column(
            Problem problem, long budget, double tolerance, int bits, int childBits, List<Figures> paper) {}

    private static final List<Column> COLUMNS = List.of(
            new Column(
                    Problem.of("f6", 2, -100, 100, Functions::schaffer, 0),
                    100_000,
                    1.14e-9,
                    22,
                    17,
                    List.of(new Figures(17, null, 17_743), new Figures(30, 18, 20_098), new Figures(30, 20, 18_591))),
            new Column(
                    Problem.of("f7", 2, -100, 100, Functions::stretchedV, 0),
                    100_000,
                    0.0058565,
                    22,
                    10,
                    List.of(new Figures(30, null, 15_962), new Figures(30, 19, 9_532), new Figures(30, 21, 9_079))),
            new Column(
                    Problem.of("FMS", 6, -6.4, 6.35, Functions::fms, 0),
                    140_000,
                    1e-9,
                    8,
                    5,
                    List.of(new Figures(7, null, 10_461), new Figures(30, 6, 31_338), new Figures(30, 8, 26_747))),
            new Column(
                    Problem.of("Griewank", 5, -51.2, 51.1, Functions::griewank, 0),
                    200_000,
                    1e-9,
                    10,
                    7,
                    List.of(new Figures(1, null, 2_910), new Figures(30, 20, 65_864), new Figures(30, 21, 48_145))));

    private final Runs runs;
    private final int count;

    public ForkingPaper(Runs runs) {
        this.runs = runs;
        this.count = runs.count(30);
    }

    public void print() {
        printCubes();
        printRipples();
    }

    private void printCubes() {
        Table table = table("Tables 1 and 2", "Method");
        COLUMNS.forEach(column -> measure(column, table));
        runs.print(table);
    }

    private void printRipples() {
        Table table = table("Table 3", "Resolution");
        add(table, "non-ripple", "fixed", new Figures(30, 28, 16_846), ripple(0, false));
        add(table, "non-ripple", "variable", new Figures(30, 30, 20_916), ripple(0, true));
        add(table, "ripple", "fixed", new Figures(14, 10, 65_273), ripple(0.1, false));
        add(table, "ripple", "variable", new Figures(30, 30, 21_087), ripple(0.1, true));
        runs.print(table);
    }

    private Table table(String name, String variant) {
        return new Table(
                Table.format("Forking GA, %s: the paper's 30 runs and our %d", name, count),
                "Function",
                variant,
                "Successes, paper",
                "Successes, ours",
                "In a child, paper",
                "In a child, ours",
                "Evaluations, paper",
                "Evaluations, ours");
    }

    private static void add(Table table, String function, String variant, Figures paper, List<Result> results) {
        List<Result> solved =
                results.stream().filter(result -> result.trial().isSolved()).toList();
        double evaluations = Statistics.mean(solved, result -> result.trial().evaluations());
        table.add(
                function,
                variant,
                paper.successes(),
                solved.size(),
                paper.inChild() == null
                        ? List.of("", "")
                        : List.of(
                                paper.inChild(),
                                solved.stream().filter(Result::inChild).count()),
                Table.format("%,d", paper.evaluations()),
                solved.isEmpty() ? "" : Table.format("%,.0f", evaluations));
    }

    private void measure(Column column, Table table) {
        List<String> methods = List.of("no forking", "fixed cubes", "moving cubes");
        for (int m = 0; m < methods.size(); m++) {
            int stall = m == 0 ? Integer.MAX_VALUE : 60;
            boolean moving = m == 2;
            List<Result> results = runs.each(column.problem().name() + ", " + methods.get(m), count, seed -> {
                Trial trial = new Trial(column.problem(), column.budget(), column.tolerance(), seed);
                CubeWatch watch = new CubeWatch();
                trial.run(Forking.builder(trial.defaultEngine())
                        .model(GrayCode.of(column.bits()))
                        .childModel(GrayCode.of(column.childBits()))
                        .forkAfter(stall, CONCENTRATION)
                        .timeShare(3, 1)
                        .movingCubes(moving)
                        .listener(watch));
                return new Result(trial, watch.bestIsFromAChild);
            });
            add(table, column.problem().name(), methods.get(m), column.paper().get(m), results);
        }
    }

    private List<Result> ripple(double height, boolean variable) {
        Problem problem = Problem.of("ripple", 5, 0, 100, x -> Functions.ripple(x, height), -5 * (1 + height));
        // Success is a matter of position here, so the trial's score is the distance of the best point so far.
        Problem distance = Problem.of(
                "distance",
                5,
                0,
                100,
                x -> Arrays.stream(x).map(v -> Math.abs(v - 0.1)).max().orElseThrow(),
                0);
        return runs.each("ripple " + height, count, seed -> {
            Trial trial = new Trial(distance, 100_000, 1e-4, seed);
            CubeWatch watch = new CubeWatch();
            Forking.Builder<Double> builder = Forking.builder(
                            problem.engine(new BestSoFar(problem, trial)).build())
                    .model(GrayCode.of(variable ? 12 : 20))
                    .childModel(GrayCode.of(11))
                    .forkAfter(100, 0.7)
                    .maxChildren(2)
                    .timeShare(2, 1)
                    .movingCubes(false)
                    .copyMembers()
                    .listener(watch);
            (variable ? builder.cubeSides(0.15) : builder)
                    .seed(seed).build().stream()
                            .limit(result -> !trial.isOver())
                            .forEach(result -> {});
            return new Result(trial, watch.bestIsFromAChild);
        });
    }

    /** Notes who found the best point. The parent evaluates nothing in a child's cube, so the position tells. */
    private static final class CubeWatch implements Consumer<Event<DoubleGene, Double>> {
        private final Map<Long, Box> cubes = new HashMap<>();
        private boolean bestIsFromAChild;

        @Override
        public void accept(Event<DoubleGene, Double> event) {
            if (event instanceof Event.Forked<DoubleGene, Double> forked) {
                cubes.put(forked.child(), forked.cube());
            } else if (event instanceof Event.CubeMoved<DoubleGene, Double> moved) {
                cubes.put(moved.child(), moved.cube());
            } else if (event instanceof Event.ChildDropped<DoubleGene, Double> dropped) {
                cubes.remove(dropped.child());
            } else if (event instanceof Event.Improved<DoubleGene, Double> improved) {
                double[] x = Problem.coordinates(improved.best().genotype());
                bestIsFromAChild = cubes.values().stream().anyMatch(cube -> cube.contains(x));
            }
        }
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
