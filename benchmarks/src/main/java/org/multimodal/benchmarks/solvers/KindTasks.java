package org.multimodal.benchmarks.solvers;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.multimodal.benchmarks.constrained.Cec2006;
import org.multimodal.benchmarks.costly.CostlyProblem;
import org.multimodal.benchmarks.costly.CostlySolver;
import org.multimodal.benchmarks.costly.CostlyTrial;
import org.multimodal.benchmarks.discrete.DiscreteProblem;
import org.multimodal.benchmarks.fits.LeastSquares;
import org.multimodal.benchmarks.fronts.EngineeringDesigns;
import org.multimodal.benchmarks.fronts.FrontTrial;
import org.multimodal.benchmarks.fronts.HardFronts;
import org.multimodal.benchmarks.measure.DiscreteTrial;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Suite.Half;
import org.multimodal.benchmarks.measure.Task;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.RandomScope;

/** The tasks with other kinds of variable or of fitness: named, discrete, residuals, objectives and constraints. */
final class KindTasks {
    /** Gaps count by their logarithm down to about this size. */
    private static final double FINEST_GAP = 1e-3;

    private static final int RANDOM_POINTS = 201;

    /** Where the optimum is not known, a round cost somewhat below those that Auto finds stands in for it. */
    private static final Map<String, Double> UNREACHED = Map.of(
            "Autocorrelation, 40 bits",
            100.0,
            "Machines, 60 jobs",
            140.0,
            "Flow shop, 30 jobs",
            1_970.0,
            "Ordering, 40 items",
            33_700.0,
            "One-way tour, 40 cities",
            170.0,
            "Facilities, 10 of 100",
            980.0,
            "Varying length: supersequence",
            38.0);

    private static final Map<String, Double> RANDOM_COSTS = new ConcurrentHashMap<>();

    private KindTasks() {}

    static List<Task> costly(Half half, boolean real, long budget) {
        return CostlyProblem.Half.valueOf(half.name()).problems().stream()
                .filter(problem -> problem.isReal() == real)
                .map(problem -> new Task(problem.name(), (searcher, seed) -> {
                    CostlyTrial trial = new CostlyTrial(problem, Math.toIntExact(budget), seed, false);
                    CostlySolver.run(
                            searcher.builder(trial.engine().build(), false).target(problem.lastTarget()), trial);
                    return trial.score();
                }))
                .toList();
    }

    /** A run scores 1 if it is solved, and else 0. */
    static List<Task> fits(String prefix, List<LeastSquares> fits, ToLongFunction<LeastSquares> budget) {
        return fits.stream()
                .map(fit -> new Task(
                        prefix + fit.name(),
                        (searcher, seed) -> FitSolver.RESIDUALS
                                        .solve(searcher, fit, budget.applyAsLong(fit), seed)
                                        .isSolved()
                                ? 1
                                : 0))
                .toList();
    }

    static List<Task> fronts(long budget) {
        return Stream.concat(EngineeringDesigns.ALL.stream(), HardFronts.ALL.stream())
                .map(problem -> new Task(problem.name(), (searcher, seed) -> {
                    FrontTrial trial = new FrontTrial(problem, budget, seed);
                    searcher.builder(trial.engine().build(), false)
                            .evaluations(budget)
                            .seed(seed)
                            .build()
                            .run();
                    return closeness(trial.gap() / 100);
                }))
                .toList();
    }

    /** The gap is a part of the way from the least cost to that of the median random point. */
    static List<Task> discrete(List<DiscreteProblem> problems, ToLongFunction<DiscreteProblem> budget) {
        return problems.stream()
                .map(problem -> new Task(problem.name(), (searcher, seed) -> {
                    double best = leastCost(problem);
                    double random = RANDOM_COSTS.computeIfAbsent(
                            problem.name(), name -> medianCost(problem.engine(problem.cost())));
                    DiscreteTrial trial = new DiscreteTrial(problem, budget.applyAsLong(problem), seed);
                    trial.run(searcher.builder(trial.engine(), false));
                    return closeness((trial.best() - best) / (random - best));
                }))
                .toList();
    }

    private static double leastCost(DiscreteProblem problem) {
        double best = UNREACHED.getOrDefault(problem.name(), problem.optimum());
        if (Double.isNaN(best)) {
            throw new IllegalStateException(problem.name() + " has no least cost to be scored by.");
        }
        return best;
    }

    private static <G extends Gene<?, G>> double medianCost(Engine<G, Double> engine) {
        ISeq<Phenotype<G, Double>> points = RandomScope.call(
                new SplittableRandom(0),
                () -> ISeq.of(
                        () -> Phenotype.<G, Double>of(engine.genotypeFactory().newInstance(), 1), RANDOM_POINTS));
        return Statistics.median(
                engine.eval(points).stream()
                        .map(Phenotype::fitness)
                        .filter(Double::isFinite)
                        .toList(),
                cost -> cost);
    }

    /** Falls with the logarithm of the evaluations needed: 1 for a single one, and 0 for ten times the cap. */
    static List<Task> cec2006(long cap) {
        double unsolved = 10.0 * (double) cap;
        return Cec2006.problems().stream()
                .map(design -> new Task(design.name(), (searcher, seed) -> {
                    double needed =
                            design.solve(searcher.builder(design.engine(), false), cap, Cec2006.TOLERANCE, seed);
                    return 1 - Math.log(Math.min(needed, unsolved)) / Math.log(unsolved);
                }))
                .toList();
    }

    /** Returns 1 for no gap and 0 for a whole one, with about a third for each factor of ten between them. */
    private static double closeness(double gap) {
        return 1 - Math.log1p(Numbers.clamp(gap, 0, 1) / FINEST_GAP) / Math.log1p(1 / FINEST_GAP);
    }
}
