package org.multimodal.benchmarks.peers;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.benchmarks.fronts.FrontTrial;
import org.multimodal.common.Box;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.algorithm.multiobjective.smpso.SMPSOBuilder;
import org.uma.jmetal.algorithm.multiobjective.spea2.SPEA2Builder;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.PMXCrossover;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.crossover.impl.SinglePointCrossover;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.operator.mutation.impl.BitFlipMutation;
import org.uma.jmetal.operator.mutation.impl.PermutationSwapMutation;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.binarysolution.impl.DefaultBinarySolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;
import org.uma.jmetal.solution.permutationsolution.impl.IntegerPermutationSolution;
import org.uma.jmetal.util.archive.impl.CrowdingDistanceArchive;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** jMetal's searches for several objectives, with the settings of its own examples. */
@SuppressWarnings("serial") // jMetal's types are serialisable, but these are never serialised.
public final class JMetalFronts {
    private static final int POPULATION = 100;
    private static final double CROSSOVER = 0.9;
    private static final double DISTRIBUTION_INDEX = 20;

    private JMetalFronts() {}

    /** Runs NSGA-II, or else SMPSO on real variables and SPEA2 on others. */
    public static void solve(FrontTrial trial, boolean nsga) {
        double rate = 1.0 / trial.problem().domain().dimension();
        JMetal.repeat(trial.seed(), trial::isOver, () -> switch (trial.problem().kind()) {
            case REALS ->
                nsga
                        ? genetic(
                                new Reals(trial),
                                new SBXCrossover(CROSSOVER, DISTRIBUTION_INDEX),
                                new PolynomialMutation(rate, DISTRIBUTION_INDEX),
                                trial,
                                true)
                        : new SMPSOBuilder(new Reals(trial), new CrowdingDistanceArchive<>(POPULATION))
                                .setMutation(new PolynomialMutation(rate, DISTRIBUTION_INDEX))
                                .setSwarmSize(POPULATION)
                                .setMaxIterations(generations(trial))
                                .build();
            case BITS ->
                genetic(
                        new Bits(trial),
                        new SinglePointCrossover<>(CROSSOVER),
                        new BitFlipMutation<>(rate),
                        trial,
                        nsga);
            case TOUR ->
                genetic(new Tour(trial), new PMXCrossover(CROSSOVER), new PermutationSwapMutation<>(0.2), trial, nsga);
        });
    }

    private static int generations(FrontTrial trial) {
        return (int) (trial.budget() / POPULATION + 1);
    }

    private static <S extends Solution<?>> Runnable genetic(
            Problem<S> problem,
            CrossoverOperator<S> crossover,
            MutationOperator<S> mutation,
            FrontTrial trial,
            boolean nsga) {
        return nsga
                ? new NSGAIIBuilder<>(problem, crossover, mutation, POPULATION)
                        .setMaxEvaluations((int) trial.budget())
                        .build()
                : new SPEA2Builder<>(problem, crossover, mutation)
                        .setPopulationSize(POPULATION)
                        .setMaxIterations(generations(trial))
                        .build();
    }

    /** jMetal cannot rank NaN or infinity. */
    private static <S extends Solution<?>> S evaluated(S solution, FrontTrial trial, double[] x) {
        double[] objectives = trial.evaluate(x);
        Arrays.setAll(solution.objectives(), i -> Double.isFinite(objectives[i]) ? objectives[i] : 1e30);
        return solution;
    }

    private static final class Reals extends AbstractDoubleProblem {
        private final FrontTrial trial;

        Reals(FrontTrial trial) {
            this.trial = trial;
            Box domain = trial.problem().domain();
            numberOfObjectives(trial.problem().ideal().length);
            variableBounds(
                    IntStream.range(0, domain.dimension()).mapToObj(domain::min).toList(),
                    IntStream.range(0, domain.dimension()).mapToObj(domain::max).toList());
        }

        @Override
        public DoubleSolution evaluate(DoubleSolution solution) {
            return evaluated(
                    solution,
                    trial,
                    solution.variables().stream().mapToDouble(x -> x).toArray());
        }
    }

    /** A problem on bits or on a tour. */
    private interface Discrete<S> extends Problem<S> {
        FrontTrial trial();

        default int length() {
            return trial().problem().domain().dimension();
        }

        @Override
        default int numberOfVariables() {
            return length();
        }

        @Override
        default int numberOfObjectives() {
            return trial().problem().ideal().length;
        }

        @Override
        default int numberOfConstraints() {
            return 0;
        }

        @Override
        default String name() {
            return trial().problem().name();
        }
    }

    private record Bits(FrontTrial trial) implements Discrete<BinarySolution> {
        @Override
        public BinarySolution createSolution() {
            return new DefaultBinarySolution(List.of(length()), numberOfObjectives());
        }

        @Override
        public BinarySolution evaluate(BinarySolution solution) {
            return evaluated(
                    solution,
                    trial,
                    IntStream.range(0, length())
                            .mapToDouble(i -> solution.variables().get(0).get(i) ? 1 : 0)
                            .toArray());
        }
    }

    /** jMetal's own first tours cannot be seeded. */
    private record Tour(FrontTrial trial) implements Discrete<PermutationSolution<Integer>> {
        @Override
        public PermutationSolution<Integer> createSolution() {
            PermutationSolution<Integer> tour = new IntegerPermutationSolution(length(), numberOfObjectives(), 0);
            Collections.sort(tour.variables());
            IntStream.range(1, length())
                    .forEach(k -> Collections.swap(
                            tour.variables(), k, JMetalRandom.getInstance().nextInt(0, k)));
            return tour;
        }

        @Override
        public PermutationSolution<Integer> evaluate(PermutationSolution<Integer> solution) {
            return evaluated(
                    solution,
                    trial,
                    solution.variables().stream().mapToDouble(city -> city).toArray());
        }
    }
}
