package org.multimodal.benchmarks.papers;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.DoubleValleys;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.common.Event;
import org.multimodal.common.Model;
import org.multimodal.eism.Eism;
import org.multimodal.eism.RexStar;

/** Tables II to V of the EISM paper, with its settings. */
public final class EismPaper {
    private static final List<Double> PROBABILITIES = List.of(0.0, 0.3, 0.5, 0.7, 0.9);
    private static final long BUDGET = 200_000_000;
    private static final double TOLERANCE = 1e-6;

    /** A column of the paper's tables: evaluations for each probability, and redundant searches for ISM and 0.5. */
    private record Column(Problem problem, RexStar model, int runs, List<Double> evaluations, List<Double> redundant) {}

    private record Result(Trial trial, long converged) {}

    private final Runs runs;

    public EismPaper(Runs runs) {
        this.runs = runs;
    }

    public void print() {
        Table evaluations = new Table(
                "EISM, Table II: mean evaluations to 1e-6",
                "Function",
                "Capture probability",
                "Runs",
                "Solved",
                "Paper",
                "Ours",
                "Ours / paper",
                "Ours / ISM");
        Table redundant =
                new Table("EISM, Table III: groups that converged elsewhere", "Function", "Method", "Paper", "Ours");
        // The paper's step size of 8 for Double-Sphere diverges under our reading of the crossover.
        List.of(
                        new Column(
                                DoubleValleys.sphere(10),
                                RexStar.of(30, 20, 6),
                                100,
                                List.of(3.33e5, 9.51e4, 9.58e4, 8.83e4, 7.94e4),
                                List.of(48.6, 2.0)),
                        new Column(
                                DoubleValleys.rastrigin(10),
                                RexStar.of(200, 30, 2),
                                30,
                                List.of(2.23e6, 9.39e5, 7.95e5, 7.37e5, 7.87e5),
                                List.of(35.9, 4.39)),
                        new Column(
                                DoubleValleys.rosenbrock(10),
                                RexStar.of(50, 30, 4),
                                30,
                                List.of(1.19e7, 1.10e6, 9.2e5, 9.6e5, 1.01e6),
                                List.of(178.0, 1.78)))
                .forEach(column -> measure(column, evaluations, redundant));
        runs.print(evaluations);
        runs.print(redundant);
        new FletcherPowellSurvey(runs).print(PROBABILITIES);
    }

    private void measure(Column column, Table evaluations, Table redundant) {
        String name = column.problem().name();
        int count = runs.count(column.runs());
        double ism = Double.NaN;
        for (int k = 0; k < PROBABILITIES.size(); k++) {
            double probability = PROBABILITIES.get(k);
            List<Result> results = runs.each(name + ", " + probability, count, seed -> run(column, probability, seed));
            double mean = Statistics.mean(results, result -> result.trial().evaluations());
            double paper = column.evaluations().get(k);
            ism = k == 0 ? mean : ism;
            evaluations.add(
                    name,
                    probability,
                    count,
                    results.stream().filter(result -> result.trial().isSolved()).count(),
                    Table.format("%.2e", paper),
                    Table.format("%.2e", mean),
                    Table.format("%.2f", mean / paper),
                    Table.format("%.2f", mean / ism));
            if (probability == 0 || probability == 0.5) {
                redundant.add(
                        name,
                        k == 0 ? "ISM" : "EISM, 0.5",
                        column.redundant().get(k == 0 ? 0 : 1),
                        Table.format("%.1f", Statistics.mean(results, Result::converged)));
            }
        }
    }

    private static Result run(Column column, double probability, long seed) {
        Trial trial = new Trial(column.problem(), BUDGET, TOLERANCE, seed);
        AtomicLong converged = new AtomicLong();
        trial.run(settings(trial.defaultEngine(), column.model(), probability)
                .listener(event -> convergedAt(event).ifPresent(best -> converged.incrementAndGet())));
        return new Result(trial, converged.get());
    }

    static Eism.Builder<Double> settings(Engine<DoubleGene, Double> engine, Model model, double probability) {
        return Eism.builder(engine)
                .model(model)
                .startSize(0.3)
                .restartAfter(15, 1e-7)
                .cautiousTraps(false)
                .captureProbability(probability);
    }

    /** Returns the optimum of a group, if the event is its convergence. */
    static Optional<Phenotype<DoubleGene, Double>> convergedAt(Event<DoubleGene, Double> event) {
        return event instanceof Event.Restarted<DoubleGene, Double> restart
                        && restart.cause() == Event.Restarted.Cause.CONVERGED
                ? restart.best()
                : Optional.empty();
    }
}
