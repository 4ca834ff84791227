package org.multimodal.benchmarks.suites;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.multimodal.benchmarks.fronts.EngineeringDesigns;
import org.multimodal.benchmarks.fronts.FrontProblem;
import org.multimodal.benchmarks.fronts.FrontTrial;
import org.multimodal.benchmarks.fronts.HardFronts;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.solvers.FrontSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compares searches on problems with several objectives. */
@Command(
        name = "fronts",
        description = "Measures the gap to the best front, on engineering designs and on harder problems.")
public final class FrontsCommand implements Runnable {
    @Mixin
    private Runs runs = new Runs();

    @Option(names = "--budgets", split = ",", paramLabel = "N", description = "Evaluations (default: 200,1000,10000).")
    private List<Integer> budgets = List.of(200, 1_000, 10_000);

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description = {"Of auto, nsga2-selector, uf-selector, jmetal-nsga2 and jmetal-other", "(default: all)."})
    private List<FrontSolver> solvers = List.of(FrontSolver.values());

    @Option(names = "--problem", paramLabel = "REGEX", description = "Only the problems with this in their name.")
    private Pattern problem = Pattern.compile("");

    @Option(names = "--each", description = "Adds a row for each design.")
    private boolean each;

    @Override
    public void run() {
        budgets.forEach(budget -> runs.positive("--budgets", budget));
        Table table = new Table(
                Table.format("Mean gap in percent after %s evaluations, in %d runs", budgets, runs.count(5)),
                "Problem",
                solvers);
        List<FrontProblem> designs = wanted(EngineeringDesigns.ALL);
        if (each) {
            designs.forEach(design -> add(table, design.name(), List.of(design)));
        } else if (!designs.isEmpty()) {
            add(table, "Mean of " + designs.size() + " designs", designs);
        }
        wanted(HardFronts.ALL).forEach(hard -> add(table, hard.name(), List.of(hard)));
        runs.print(table);
    }

    private List<FrontProblem> wanted(List<FrontProblem> all) {
        return all.stream().filter(one -> problem.matcher(one.name()).find()).toList();
    }

    private void add(Table table, String name, List<FrontProblem> problems) {
        table.add(
                name,
                solvers.stream()
                        .map(solver -> budgets.stream()
                                .map(budget -> Table.format("%.2f", gap(solver, problems, budget)))
                                .collect(Collectors.joining(" / ")))
                        .toList());
    }

    private double gap(FrontSolver solver, List<FrontProblem> problems, int budget) {
        return Statistics.mean(
                runs.each(
                        solver + " at " + budget,
                        problems,
                        runs.count(5),
                        (one, seed) ->
                                solver.solve(new FrontTrial(one, budget, seed)).gap()),
                gap -> gap);
    }
}
