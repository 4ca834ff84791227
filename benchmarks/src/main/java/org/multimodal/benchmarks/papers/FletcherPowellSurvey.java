package org.multimodal.benchmarks.papers;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.papers.FletcherPowellRun.Capture;

/**
 * The EISM paper's Fletcher-Powell experiment (Tables II, IV and V), on an instance of our own. A run must find the
 * seven best optima. Ours stand beside the paper's by their rank alone.
 */
final class FletcherPowellSurvey {
    /** The paper does not say which probability its Tables IV and V have. This is the one that it recommends. */
    private static final double USUAL_PROBABILITY = 0.5;

    /** Table II, for ISM and then each capture probability. */
    private static final List<Double> PAPER_EVALUATIONS = List.of(7.96e6, 1.42e6, 1.60e6, 1.90e6, 2.01e6);

    /** An optimum of the paper: its repeated searches in Table IV, and its captured groups in Table V. */
    private record PaperOptimum(String name, double ism, double eism, double captured, int savedPercent) {}

    private static final List<PaperOptimum> PAPER_OPTIMA = List.of(
            new PaperOptimum("A", 2.03, 0.29, 1.61, 84),
            new PaperOptimum("B", 2.64, 0.46, 1.95, 80),
            new PaperOptimum("C", 1.64, 0.16, 0.37, 89),
            new PaperOptimum("D", 0.59, 0.16, 2.00, 79),
            new PaperOptimum("a", 5.09, 0.68, 4.08, 89),
            new PaperOptimum("b", 2.60, 0.55, 2.30, 86),
            new PaperOptimum("c", 21.7, 1.30, 20.7, 96));

    private final Runs runs;
    private final int count;
    private final List<Phenotype<DoubleGene, Double>> optima;

    FletcherPowellSurvey(Runs runs) {
        this.runs = runs;
        this.count = runs.count(8);
        this.optima = FletcherPowellRun.survey().subList(0, PAPER_OPTIMA.size());
    }

    /** Prints the tables for the paper's probabilities, of which the first is 0. */
    void print(List<Double> probabilities) {
        List<List<FletcherPowellRun>> results = probabilities.stream()
                .map(probability -> runs.each(
                        "Fletcher-Powell, " + probability,
                        count,
                        seed -> FletcherPowellRun.of(optima, probability, seed)))
                .toList();
        List<FletcherPowellRun> eism = results.get(probabilities.indexOf(USUAL_PROBABILITY));
        runs.print(evaluations(probabilities, results));
        runs.print(repeats(results.get(0), eism));
        runs.print(captures(eism));
    }

    private Table evaluations(List<Double> probabilities, List<List<FletcherPowellRun>> results) {
        Table table = new Table(
                Table.format(
                        "EISM, Table II on Fletcher-Powell: mean evaluations to %d optima, at most %,d, %d runs",
                        optima.size(), FletcherPowellRun.BUDGET, count),
                "Capture probability",
                "Found all",
                "Paper",
                "Paper / ISM",
                "Ours",
                "Standard error",
                "Ours / ISM");
        double ism = Statistics.mean(results.get(0), FletcherPowellRun::evaluations);
        for (int k = 0; k < probabilities.size(); k++) {
            DescriptiveStatistics ours = Statistics.of(results.get(k), FletcherPowellRun::evaluations);
            table.add(
                    probabilities.get(k),
                    results.get(k).stream()
                            .filter(FletcherPowellRun::hasFoundAll)
                            .count(),
                    Table.format("%.2e", PAPER_EVALUATIONS.get(k)),
                    Table.format("%.2f", PAPER_EVALUATIONS.get(k) / PAPER_EVALUATIONS.get(0)),
                    Table.format("%.2e", ours.getMean()),
                    Table.format("%.1e", ours.getStandardDeviation() / Math.sqrt(count)),
                    Table.format("%.2f", ours.getMean() / ism));
        }
        return table;
    }

    private Table repeats(List<FletcherPowellRun> ism, List<FletcherPowellRun> eism) {
        Table table = new Table(
                "EISM, Table IV: groups in a run that converged to an optimum after the first",
                "Optimum",
                "Our value",
                "ISM, paper",
                "ISM, ours",
                "EISM, paper",
                "EISM, ours");
        for (int k = 0; k < optima.size(); k++) {
            PaperOptimum paper = PAPER_OPTIMA.get(k);
            table.add(
                    paper.name(),
                    Table.format("%.1f", optima.get(k).fitness()),
                    Table.format("%.2f", paper.ism()),
                    groups(ism, k, 1),
                    Table.format("%.2f", paper.eism()),
                    groups(eism, k, 1));
        }
        table.add("all groups at others", "", "", groups(ism, optima.size(), 0), "", groups(eism, optima.size(), 0));
        return table;
    }

    private static String groups(List<FletcherPowellRun> results, int optimum, int beyond) {
        return Table.format("%.2f", Statistics.mean(results, run -> Math.max(0, run.converged(optimum) - beyond)));
    }

    private Table captures(List<FletcherPowellRun> eism) {
        List<Capture> captures = eism.parallelStream()
                .flatMap(run -> run.continueCapturedGroups().stream())
                .toList();
        Table table = new Table(
                "EISM, Table V: captured groups in a run, by the optimum that they were bound for",
                "Optimum",
                "Captured, paper",
                "Captured, ours",
                "Before it was found, ours",
                "Saved %, paper",
                "Saved %, ours");
        for (int k = 0; k <= optima.size(); k++) {
            int optimum = k;
            boolean named = k < optima.size();
            List<Capture> ours = captures.stream()
                    .filter(capture -> capture.optimum() == optimum)
                    .toList();
            double early = ours.stream().filter(Capture::missing).count();
            table.add(
                    named ? PAPER_OPTIMA.get(k).name() : "others",
                    named ? Table.format("%.2f", PAPER_OPTIMA.get(k).captured()) : "",
                    Table.format("%.2f", (double) ours.size() / count),
                    named ? Table.format("%.2f", early / count) : "",
                    named ? PAPER_OPTIMA.get(k).savedPercent() : "",
                    ours.isEmpty() ? "" : Table.format("%.0f", 100 * Statistics.mean(ours, Capture::saved)));
        }
        return table;
    }
}
