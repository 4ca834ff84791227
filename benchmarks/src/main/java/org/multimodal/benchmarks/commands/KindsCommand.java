package org.multimodal.benchmarks.commands;

import java.util.List;
import java.util.stream.Stream;
import org.multimodal.benchmarks.measure.Pairs;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.ClassicSuite;
import org.multimodal.benchmarks.problems.Kinds;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.benchmarks.solvers.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compares each wrapper for real variables with plain restarts of its model, on the kind of problem that it is for. */
@Command(name = "kinds", description = "Runs each paper's wrapper on its kind of problem, beside plain restarts.")
public final class KindsCommand implements Runnable {
    private static final long BUDGET = 50_000;

    private record Kind(Solver wrapper, Solver restarts, String name, List<Problem> problems) {}

    @Mixin
    private Runs runs = new Runs();

    @Option(names = "--solvers", split = ",", paramLabel = "NAME", description = "Only these wrappers.")
    private List<Solver> solvers = Solver.TECHNIQUES;

    @Override
    public void run() {
        int count = runs.count(20);
        Table table = new Table(
                Table.format(
                        "Wrappers beside plain restarts: %d runs of %,d evaluations on each problem", count, BUDGET),
                "Wrapper",
                "Kind of problem",
                "Runs",
                "Solved",
                "Solved by restarts",
                "Wins : losses",
                "Chance");
        Stream.of(
                        new Kind(Solver.EISM, Solver.RESTARTS, "deceptive funnels", Kinds.deceptiveFunnels()),
                        new Kind(Solver.FORKING, Solver.RESTARTS, "fine structure", Kinds.fineStructure()),
                        new Kind(Solver.NURGA, Solver.NURGA_UNMAPPED, "many variables", Kinds.manyVariables()),
                        new Kind(
                                Solver.RGAATP,
                                Solver.CLIMBER_RESTARTS,
                                "independent variables",
                                Kinds.independentVariables()))
                .filter(kind -> solvers.contains(kind.wrapper()))
                .forEach(kind -> measure(kind, count, table));
        runs.print(table);
    }

    private void measure(Kind kind, int count, Table table) {
        List<Trial> wrapped = trials(kind.wrapper(), kind, count);
        List<Trial> restarted = trials(kind.restarts(), kind, count);
        Pairs pairs = Pairs.of(wrapped, restarted);
        table.add(
                kind.wrapper(),
                kind.name(),
                wrapped.size(),
                Statistics.solved(wrapped).size(),
                Statistics.solved(restarted).size(),
                pairs,
                Table.format("%.1g", pairs.chance()));
    }

    private List<Trial> trials(Solver solver, Kind kind, int count) {
        return runs.each(
                solver.toString(),
                kind.problems(),
                count,
                (problem, seed) -> solver.solve(new Trial(problem, BUDGET, ClassicSuite.TOLERANCE, seed)));
    }
}
