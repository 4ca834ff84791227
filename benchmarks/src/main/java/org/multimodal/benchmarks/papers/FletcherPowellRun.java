package org.multimodal.benchmarks.papers;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.multimodal.benchmarks.problems.FletcherPowell;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.common.Arena;
import org.multimodal.common.Event;
import org.multimodal.common.Point;
import org.multimodal.common.Population;
import org.multimodal.eism.RexStar;

/** One run of EISM on Fletcher-Powell with the paper's settings, until a group has converged to each given optimum. */
final class FletcherPowellRun {
    static final long BUDGET = 10_000_000;

    private static final int DIMENSION = 12;
    private static final int GROUP_SIZE = 96;
    private static final Problem PROBLEM = FletcherPowell.problem(DIMENSION);
    private static final RexStar MODEL = RexStar.of(GROUP_SIZE, 96, 4);
    private static final long SURVEY_BUDGET = 4_000_000;
    /** In radians, along every variable. */
    private static final double SAME_OPTIMUM = 0.02;
    /** On the torus, a group's coordinates run on over the seams, but never this far. */
    private static final double UNROLLED_BOUND = 5 * Math.PI;

    /**
     * Where a captured group would have converged.
     *
     * @param optimum its index among the given optima, or their number for any other
     * @param saved the part of the group's evaluations that the capture saved
     * @param missing whether the run was still looking for that optimum
     */
    record Capture(int optimum, double saved, boolean missing) {}

    private record CapturedGroup(List<double[]> members, long evaluations, List<Integer> convergedBefore) {}

    private final List<Phenotype<DoubleGene, Double>> optima;
    private final long seed;
    /** The groups that converged to each optimum, and last those that converged to any other. */
    private final int[] converged;

    private final List<CapturedGroup> captured = new ArrayList<>();
    private Supplier<List<Point>> members = List::of;
    private long groupStart;
    private long evaluations;

    private FletcherPowellRun(List<Phenotype<DoubleGene, Double>> optima, long seed) {
        this.optima = optima;
        this.seed = seed;
        this.converged = new int[optima.size() + 1];
    }

    /** Returns the optima that plain ISM finds on a seed of its own, best first. */
    static List<Phenotype<DoubleGene, Double>> survey() {
        return EismPaper.settings(PROBLEM.engine().build(), MODEL, 0)
                .torus()
                .evaluations(SURVEY_BUDGET)
                .seed(0)
                .build()
                .run()
                .optima();
    }

    static FletcherPowellRun of(List<Phenotype<DoubleGene, Double>> optima, double probability, long seed) {
        FletcherPowellRun run = new FletcherPowellRun(optima, seed);
        EismPaper.settings(PROBLEM.engine().build(), run::startGroup, probability)
                .torus()
                .evaluations(BUDGET)
                .seed(seed)
                .listener(run::note)
                .build()
                .stream()
                .limit(result -> !run.hasFoundAll())
                .forEach(result -> {});
        return run;
    }

    private Population startGroup(Arena arena) {
        Population group = MODEL.start(arena);
        members = group::members;
        return group;
    }

    private void note(Event<DoubleGene, Double> event) {
        evaluations = event.evaluations();
        if (event instanceof Event.Restarted<DoubleGene, Double> restart) {
            if (restart.cause() == Event.Restarted.Cause.CAPTURED) {
                captured.add(new CapturedGroup(
                        members.get().stream().map(Point::coordinates).toList(),
                        evaluations - groupStart,
                        Arrays.stream(converged).boxed().toList()));
            }
            EismPaper.convergedAt(event).ifPresent(best -> converged[indexOf(best)]++);
            groupStart = evaluations;
        }
    }

    boolean hasFoundAll() {
        return Arrays.stream(converged, 0, optima.size()).allMatch(groups -> groups > 0);
    }

    long evaluations() {
        return evaluations;
    }

    /** Returns the groups that converged to an optimum. The index after the last stands for all others. */
    int converged(int optimum) {
        return converged[optimum];
    }

    /** Lets each captured group go on until it converges. That happens outside the run, which it does not change. */
    List<Capture> continueCapturedGroups() {
        return IntStream.range(0, captured.size())
                .mapToObj(k -> resume(captured.get(k), seed * BUDGET + k))
                .toList();
    }

    private Capture resume(CapturedGroup group, long groupSeed) {
        Problem unrolled = Problem.of("unrolled", DIMENSION, -UNROLLED_BOUND, UNROLLED_BOUND, PROBLEM.function(), 0);
        List<Capture> ends = new ArrayList<>();
        EismPaper.settings(unrolled.engine().populationSize(GROUP_SIZE).build(), MODEL, 0)
                .evaluations(BUDGET)
                .seed(groupSeed)
                .listener(event -> EismPaper.convergedAt(event).ifPresent(best -> {
                    int optimum = indexOf(best);
                    // The members are evaluated again at the start.
                    double rest = (double) event.evaluations() - GROUP_SIZE;
                    boolean missing =
                            optimum < optima.size() && group.convergedBefore().get(optimum) == 0;
                    ends.add(new Capture(optimum, rest / (group.evaluations() + rest), missing));
                }))
                .build()
                .stream(group.members().stream()
                        .map(FletcherPowellRun::genotype)
                        .toList())
                .limit(result -> ends.isEmpty())
                .forEach(result -> {});
        return ends.get(0);
    }

    private static Genotype<DoubleGene> genotype(double[] x) {
        return Genotype.of(DoubleChromosome.of(Arrays.stream(x)
                .mapToObj(value -> DoubleGene.of(value, -UNROLLED_BOUND, UNROLLED_BOUND))
                .toList()));
    }

    private int indexOf(Phenotype<DoubleGene, Double> point) {
        double[] x = Problem.coordinates(point.genotype());
        return IntStream.range(0, optima.size())
                .filter(k -> isSame(x, Problem.coordinates(optima.get(k).genotype())))
                .findFirst()
                .orElse(optima.size());
    }

    private static boolean isSame(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .allMatch(i -> Math.abs(Math.IEEEremainder(a[i] - b[i], 2 * Math.PI)) < SAME_OPTIMUM);
    }
}
