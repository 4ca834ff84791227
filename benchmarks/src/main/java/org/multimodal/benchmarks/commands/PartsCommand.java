package org.multimodal.benchmarks.commands;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import java.util.List;
import java.util.function.Supplier;
import org.multimodal.benchmarks.measure.Pairs;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.AwkwardSuite;
import org.multimodal.benchmarks.problems.ClassicSuite;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.bipop.RestartOnStall;
import org.multimodal.common.ZoomWindow;
import org.multimodal.eism.TrapRestarts;
import org.multimodal.nurga.NonUniformMapper;
import org.multimodal.rgaatp.PlaneRestarts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures the parts for a plain engine on the classic suite. */
@Command(name = "parts", description = "Runs a plain engine with each part, alone and after the zoom window.")
public final class PartsCommand implements Runnable {
    private static final long BUDGET = 50_000;

    private record Part(String name, Supplier<Engine.Setup<DoubleGene, Double>> setup) {}

    private static final List<Part> PARTS = List.of(
            new Part("none", () -> builder -> {}),
            new Part("TrapRestarts", TrapRestarts::of),
            new Part("NonUniformMapper", NonUniformMapper::of),
            new Part("RestartOnStall", RestartOnStall::of),
            new Part("PlaneRestarts", PlaneRestarts::of));

    @Mixin
    private Runs runs = new Runs();

    @Option(names = "--awkward", description = "Runs the awkward suite instead.")
    private boolean awkward;

    @Override
    public void run() {
        int count = runs.count(20);
        List<Problem> problems = awkward ? AwkwardSuite.problems() : ClassicSuite.problems();
        Table table = new Table(
                Table.format("A plain engine with a part: %d runs of %,d evaluations", count * problems.size(), BUDGET),
                "Part",
                "Solved alone",
                "Wins : losses against the bare engine",
                "Solved after the zoom window");
        List<Trial> bare = List.of();
        for (Part part : PARTS) {
            List<Trial> alone = trials(problems, count, part, false);
            bare = bare.isEmpty() ? alone : bare;
            table.add(
                    part.name(),
                    Statistics.solved(alone).size(),
                    Pairs.of(alone, bare),
                    Statistics.solved(trials(problems, count, part, true)).size());
        }
        runs.print(table);
    }

    private List<Trial> trials(List<Problem> problems, int count, Part part, boolean zoomed) {
        return runs.each(part.name(), problems, count, (problem, seed) -> {
            Trial trial = new Trial(problem, BUDGET, ClassicSuite.TOLERANCE, seed);
            Engine.Builder<DoubleGene, Double> builder = trial.exampleEngine().toBuilder();
            if (zoomed) {
                builder.setup(ZoomWindow.of());
            }
            trial.run(builder.setup(part.setup().get()).build());
            return trial;
        });
    }
}
