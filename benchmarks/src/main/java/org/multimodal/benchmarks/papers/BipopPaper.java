package org.multimodal.benchmarks.papers;

import io.jenetics.DoubleGene;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.UnaryOperator;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.Functions;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.bipop.Bipop;
import org.multimodal.bipop.BlxGa;
import org.multimodal.common.Event;

/** The bi-population paper's two experiments, with its settings.  Its only figures are counts of restarts. */
public final class BipopPaper {
    /** The paper's stall has no tolerance, but a real-coded best hardly ever stands exactly still. */
    private static final double TOLERANCE = 0.01;

    private final Runs runs;

    public BipopPaper(Runs runs) {
        this.runs = runs;
    }

    public void print() {
        int count = runs.count(100);
        Table table = new Table(
                "Bi-population GA: success % / mean evaluations of successes / restarts a run, to 1e-6, " + count
                        + " runs",
                "Function",
                "Budget",
                "One population",
                "Fixed shares",
                "Adaptive shares",
                "Plain restarts");
        measure(Problem.of("FMS", 6, -6.4, 6.35, Functions::fms, 0), 200_000, count, table);
        table.add("FMS, the paper's restarts", "", "", "11.0", "10.3", "");
        measure(Problem.of("Griewank", 10, -512, 511, Functions::griewank, 0), 50_000, count, table);
        runs.print(table);
    }

    private void measure(Problem problem, long budget, int count, Table table) {
        List<UnaryOperator<Bipop.Builder<DoubleGene, Double>>> variants = List.of(
                builder -> builder.restartAfter(Integer.MAX_VALUE, 0),
                builder -> builder.explorerShare(0.5),
                builder -> builder.adaptiveShare(0.8, 4, 7),
                builder -> builder.explorerShare(1));
        List<String> cells = new ArrayList<>();
        for (UnaryOperator<Bipop.Builder<DoubleGene, Double>> variant : variants) {
            LongAdder restarts = new LongAdder();
            List<Trial> trials = runs.each(problem.name(), count, seed -> {
                Trial trial = new Trial(problem, budget, 1e-6, seed);
                trial.run(variant.apply(Bipop.builder(trial.defaultEngine())
                        .model(BlxGa.of(100))
                        .restartAfter(30, TOLERANCE)
                        .listener(event -> restarts.add(event instanceof Event.Restarted ? 1 : 0))));
                return trial;
            });
            cells.add(Table.format("%s / %.1f", Statistics.success(trials), restarts.doubleValue() / count));
        }
        table.add(problem.name(), budget, cells);
    }
}
