package org.multimodal.benchmarks.papers;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.Functions;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.common.Box;
import org.multimodal.rgaatp.RestrictedGa;
import org.multimodal.rgaatp.Rgaatp;

/** Tables 2 to 4 of the RGAATP paper with its settings, and the adaptive climber on the same functions. */
public final class RgaatpPaper {
    /** Far more than any run needs: each ends by its own rule. */
    private static final long BUDGET = 10_000_000;

    /** The paper maximises 1 minus this. */
    private static final Problem SCHAFFER = Problem.of("Schaffer", 2, -4, 4, Functions::schaffer, 0);

    private static final Problem CAMEL = new Problem(
            "Six-hump camel",
            Box.of(new double[] {-3, -2}, new double[] {3, 2}),
            Functions::sixHumpCamel,
            Functions.SIX_HUMP_CAMEL_MINIMUM);
    private static final Problem GOLDSTEIN_PRICE =
            Problem.of("Goldstein-Price", 2, -2, 2, Functions::goldsteinPrice, 3);

    /** A row of the paper, with its mean final value. */
    private record Row(Problem problem, long bignum, int size, int rounds, double delta, double paper) {}

    private static final List<Row> TABLE_2 = List.of(
            new Row(SCHAFFER, 10_000, 20, 5, 0.0089, 1 - 0.9999979),
            new Row(CAMEL, 500, 20, 10, 0.1, -1.03162),
            new Row(GOLDSTEIN_PRICE, 40_000, 20, 10, 0.05, 3.00017));

    /** The binary GA's mean final values on the functions of Table 2. */
    private static final List<Double> TABLE_3 = List.of(1 - 0.9927052, -1.03066, 3.00286);

    private static final List<Row> TABLE_4 = List.of(
            new Row(GOLDSTEIN_PRICE, 100, 20, 5, 0.0089, 3.00274),
            new Row(GOLDSTEIN_PRICE, 4_000, 20, 5, 0.0089, 3.00004),
            new Row(GOLDSTEIN_PRICE, 500, 10, 5, 0.0089, 3.22984),
            new Row(GOLDSTEIN_PRICE, 500, 30, 5, 0.0089, 3.00002),
            new Row(GOLDSTEIN_PRICE, 500, 20, 5, 0.0089, 3.00004),
            new Row(GOLDSTEIN_PRICE, 500, 20, 10, 0.0089, 3.00001),
            new Row(GOLDSTEIN_PRICE, 500, 20, 5, 0.05, 3.00435),
            new Row(GOLDSTEIN_PRICE, 500, 20, 5, 0.1, 3.00944));

    private final Runs runs;
    private final int count;

    public RgaatpPaper(Runs runs) {
        this.runs = runs;
        this.count = runs.count(100);
    }

    public void print() {
        print("Table 2", TABLE_2);
        printBinaryGa();
        print("Table 4", TABLE_4);
        Table table = new Table(
                "RGAATP with the adaptive delta, shifted: success % / mean evaluations to 1e-8, " + count + " runs",
                "Function",
                "The paper's plane and bignum",
                "Defaults, 50,000 evaluations");
        for (Row row : TABLE_2) {
            table.add(
                    row.problem().name(),
                    adaptive(
                            row,
                            BUDGET,
                            builder -> builder.model(RestrictedGa.of(row.size()))
                                    .strictPlane()
                                    .stopAfterFailures(row.bignum())),
                    adaptive(row, 50_000, builder -> builder));
        }
        runs.print(table);
    }

    private void print(String name, List<Row> rows) {
        Table table = new Table(
                "RGAATP, " + name + ": mean final value of " + count + " runs",
                "Function",
                "Bignum",
                "Size",
                "Rounds",
                "Delta",
                "Paper",
                "Ours",
                "Our median",
                "Evaluations");
        for (Row row : rows) {
            List<Trial> trials = runs.each(row.problem().name(), count, seed -> {
                // No run is cut short by a target.
                Trial trial = new Trial(row.problem(), BUDGET, -1, seed);
                trial.run(Rgaatp.builder(trial.defaultEngine())
                        .model(RestrictedGa.of(row.size(), row.delta(), row.rounds()))
                        .strictPlane()
                        .stopAfterFailures(row.bignum()));
                return trial;
            });
            table.add(
                    row.problem().name(),
                    row.bignum(),
                    row.size(),
                    row.rounds(),
                    row.delta(),
                    figures(row.problem(), row.paper(), trials));
        }
        runs.print(table);
    }

    private void printBinaryGa() {
        Table table = new Table(
                "RGAATP, Table 3: the elitist binary GA's mean final value of " + count + " runs",
                "Function",
                "Paper",
                "Ours",
                "Our median",
                "Evaluations");
        for (int k = 0; k < TABLE_3.size(); k++) {
            Problem problem = TABLE_2.get(k).problem();
            List<Trial> trials = runs.each(
                    problem.name(), count, seed -> new ElitistBinaryGa(Trial.endless(problem, BUDGET, seed)).run());
            table.add(problem.name(), figures(problem, TABLE_3.get(k), trials));
        }
        runs.print(table);
    }

    /** Returns the paper's mean, our mean and median, and our mean evaluations. */
    private static List<String> figures(Problem problem, double paper, List<Trial> trials) {
        return Stream.concat(
                        DoubleStream.of(
                                        paper,
                                        Statistics.mean(trials, Trial::best),
                                        Statistics.median(trials, Trial::best))
                                .mapToObj(value -> Table.format("%.7f", problem.equals(SCHAFFER) ? 1 - value : value)),
                        Stream.of(Table.format("%.0f", Statistics.mean(trials, Trial::evaluations))))
                .toList();
    }

    private String adaptive(Row row, long budget, UnaryOperator<Rgaatp.Builder<Double>> options) {
        Problem problem = row.problem().shifted();
        return Statistics.success(runs.each(problem.name(), count, seed -> {
            Trial trial = new Trial(problem, budget, 1e-8, seed);
            trial.run(options.apply(Rgaatp.builder(trial.defaultEngine())));
            return trial;
        }));
    }
}
