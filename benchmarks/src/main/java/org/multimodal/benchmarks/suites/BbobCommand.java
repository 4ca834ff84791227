package org.multimodal.benchmarks.suites;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.multimodal.benchmarks.bbob.Bbob;
import org.multimodal.benchmarks.bbob.Targets;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.DataFolder;
import org.multimodal.benchmarks.solvers.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the BBOB functions at several budgets, each run told its own. */
@Command(name = "bbob", description = "Prints the share of BBOB's targets by budget. The seeds are the instances.")
public final class BbobCommand implements Runnable {
    @Mixin
    private Runs runs = new Runs();

    @Option(names = "--data", paramLabel = "DIR", description = "Holds bbob/records.csv, the best published shares.")
    private @Nullable Path data;

    @Option(names = "--variables", split = ",", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private List<Integer> dimensions = List.of(5, 10, 20);

    @Option(
            names = "--budgets",
            split = ",",
            paramLabel = "N",
            description = "Evaluations for each variable. Default: ${DEFAULT-VALUE}.")
    private List<Integer> budgets = List.of(10, 30, 100, 300, 1_000, 10_000);

    @Option(names = "--solvers", split = ",", paramLabel = "NAME", description = "Default: ${DEFAULT-VALUE}.")
    private List<Solver> solvers = List.of(Solver.MULTIMODAL, Solver.COMMONS_BOBYQA, Solver.COMMONS_IPOP);

    @Option(names = "--workers", paramLabel = "N", description = "Runs the techniques with so many workers.")
    private int workers;

    @Option(
            names = "--milliseconds",
            paramLabel = "N",
            description = "Each evaluation sleeps so long, and a run is told only the time that busy workers need.")
    private int milliseconds;

    @Option(names = "--uneven", description = "Makes those times log-normal, with sigma = 1.")
    private boolean uneven;

    @Option(
            names = "--plot",
            paramLabel = "PNG",
            description = "Also draws the shares of the first number of variables.")
    private @Nullable Path plot;

    @Override
    public void run() {
        int count = runs.count(15);
        requireValidSizes();
        String records = data == null ? null : records(data);
        Table totals = new Table(
                "Share of the targets by evaluations for each variable, on " + count + " instances",
                "Variables",
                "Search",
                budgets);
        Table groups = new Table(
                "The same by group of functions, and seconds for a run",
                "Variables",
                "Search",
                "Budget",
                Targets.GROUPS,
                "All",
                "Seconds");
        List<Map<String, List<Double>>> plots = new ArrayList<>();
        for (int n : dimensions) {
            Map<String, List<Double>> curves = new LinkedHashMap<>();
            solvers.forEach(solver -> curves.put(
                    solver.toString(),
                    budgets.stream()
                            .map(budget -> measure(solver, n, budget, count, groups))
                            .toList()));
            if (records != null) {
                curves.put("record", recordShares(records, n));
            }
            curves.forEach((name, shares) -> totals.add(n, name, texts(shares)));
            plots.add(curves);
        }
        runs.print(totals);
        runs.print(groups);
        if (plot != null) {
            draw(plots.get(0), plot);
        }
    }

    private void requireValidSizes() {
        for (int n : dimensions) {
            if (n < 2) {
                throw runs.error("--variables must be at least 2, but was " + n + ".");
            }
        }
        budgets.forEach(budget -> runs.positive("--budgets", budget));
    }

    private double measure(Solver solver, int n, int budget, int count, Table groups) {
        long evaluations = (long) n * budget;
        DoubleAdder seconds = new DoubleAdder();
        List<Double> shares = Targets.byGroup(runs.each(
                solver + " at " + n + " x " + budget,
                IntStream.rangeClosed(1, Bbob.FUNCTIONS).boxed().toList(),
                count,
                (function, seed) -> {
                    Trial trial = new Trial(
                                    new Bbob(function, seed.intValue(), n).problem(),
                                    evaluations,
                                    0.99 * Targets.LAST,
                                    seed)
                            .withWorkers(workers)
                            .withSleep(Duration.ofMillis(milliseconds), uneven ? 1 : 0);
                    seconds.add(Runs.seconds(() -> solver.solve(trial)));
                    return Targets.share(trial.error());
                }));
        groups.add(n, solver, budget, texts(shares), Table.format("%.3f", seconds.sum() / count / Bbob.FUNCTIONS));
        return shares.get(shares.size() - 1);
    }

    private String records(Path folder) {
        return runs.read(() -> new DataFolder(folder.resolve("bbob"), "docs/benchmarks.md names its source.")
                .parse("records.csv", all -> all));
    }

    private List<Double> recordShares(String records, int n) {
        return budgets.stream()
                .map(budget -> records.lines()
                        .filter(line -> line.startsWith("bbob," + n + "," + budget + ","))
                        .map(line -> Double.valueOf(line.split(",", -1)[3]))
                        .findFirst()
                        .orElse(Double.NaN))
                .toList();
    }

    private static List<String> texts(List<Double> shares) {
        return shares.stream()
                .map(share -> share.isNaN() ? "" : Table.format("%.3f", share))
                .toList();
    }

    private void draw(Map<String, List<Double>> curves, Path file) {
        XYChart chart = new XYChartBuilder()
                .width(900)
                .height(520)
                .xAxisTitle("Evaluations for each variable")
                .yAxisTitle("Share of the targets")
                .build();
        chart.getStyler()
                .setXAxisLogarithmic(true)
                .setYAxisMin(0.0)
                .setYAxisMax(1.0)
                .setChartBackgroundColor(Color.WHITE);
        curves.forEach((name, shares) -> chart.addSeries(name, budgets, shares));
        try (OutputStream png = Files.newOutputStream(file)) {
            BitmapEncoder.saveBitmap(chart, png, BitmapEncoder.BitmapFormat.PNG);
        } catch (IOException e) {
            throw runs.error("The plot cannot be written: " + e);
        }
    }
}
