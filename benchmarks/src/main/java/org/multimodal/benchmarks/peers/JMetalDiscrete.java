package org.multimodal.benchmarks.peers;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.benchmarks.measure.DiscreteTrial;
import org.uma.jmetal.algorithm.singleobjective.geneticalgorithm.GenerationalGeneticAlgorithm;
import org.uma.jmetal.algorithm.singleobjective.localsearch.BasicLocalSearch;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.IntegerSBXCrossover;
import org.uma.jmetal.operator.crossover.impl.PMXCrossover;
import org.uma.jmetal.operator.crossover.impl.SinglePointCrossover;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.operator.mutation.impl.BitFlipMutation;
import org.uma.jmetal.operator.mutation.impl.IntegerPolynomialMutation;
import org.uma.jmetal.operator.mutation.impl.PermutationSwapMutation;
import org.uma.jmetal.operator.selection.impl.BinaryTournamentSelection;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.binarysolution.impl.DefaultBinarySolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.solution.integersolution.impl.DefaultIntegerSolution;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;
import org.uma.jmetal.solution.permutationsolution.impl.IntegerPermutationSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.comparator.ObjectiveComparator;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** jMetal's GA and local search, with its usual operators for each kind of variable. */
@SuppressWarnings("serial") // jMetal's types are serialisable, but these are never serialised.
public final class JMetalDiscrete<S extends Solution<?>> implements Problem<S> {
    private static final int MEMBERS = 100;
    private static final double CROSSOVER = 0.9;
    private static final double DISTRIBUTION_INDEX = 20;

    /** A local search starts again after so many evaluations. */
    private static final int LENGTH = 25_000;

    private final DiscreteTrial trial;
    private final Supplier<S> factory;
    private final ToIntBiFunction<S, Integer> value;
    private final CrossoverOperator<S> crossover;
    private final MutationOperator<S> mutation;

    private JMetalDiscrete(
            DiscreteTrial trial,
            Supplier<S> factory,
            ToIntBiFunction<S, Integer> value,
            CrossoverOperator<S> crossover,
            MutationOperator<S> mutation) {
        this.trial = trial;
        this.factory = factory;
        this.value = value;
        this.crossover = crossover;
        this.mutation = mutation;
    }

    /** Returns the searches for a trial, unless its genotype has no fixed layout. */
    public static Optional<JMetalDiscrete<?>> of(DiscreteTrial trial) {
        return Optional.ofNullable(forKind(trial));
    }

    private static @Nullable JMetalDiscrete<?> forKind(DiscreteTrial trial) {
        int n = trial.problem().length();
        int values = trial.problem().values();
        return switch (trial.problem().kind()) {
            case FREE -> null;
            case BITS ->
                new JMetalDiscrete<BinarySolution>(
                        trial,
                        () -> new DefaultBinarySolution(List.of(n), 1),
                        (x, i) -> x.variables().get(0).get(i) ? 1 : 0,
                        new SinglePointCrossover<>(CROSSOVER),
                        new BitFlipMutation<>(1.0 / n));
            case PERMUTATION ->
                new JMetalDiscrete<PermutationSolution<Integer>>(
                        trial,
                        () -> shuffled(values),
                        (x, i) -> x.variables().get(i),
                        new PMXCrossover(CROSSOVER),
                        new PermutationSwapMutation<>(1));
            case INTEGERS ->
                new JMetalDiscrete<IntegerSolution>(
                        trial,
                        () -> new DefaultIntegerSolution(Collections.nCopies(n, Bounds.create(0, values - 1)), 1, 0),
                        (x, i) -> x.variables().get(i),
                        new IntegerSBXCrossover(CROSSOVER, DISTRIBUTION_INDEX),
                        new IntegerPolynomialMutation(1.0 / n, DISTRIBUTION_INDEX));
        };
    }

    /** jMetal's own shuffle cannot be seeded. */
    private static PermutationSolution<Integer> shuffled(int size) {
        IntegerPermutationSolution solution = new IntegerPermutationSolution(size, 1, 0);
        Collections.sort(solution.variables());
        Collections.shuffle(
                solution.variables(), new Random(JMetalRandom.getInstance().nextInt(0, Integer.MAX_VALUE - 1)));
        return solution;
    }

    public void geneticAlgorithm() {
        JMetal.repeat(
                trial.seed(),
                trial::isOver,
                () ->
                        new GenerationalGeneticAlgorithm<>(
                                this,
                                Integer.MAX_VALUE,
                                MEMBERS,
                                crossover,
                                mutation,
                                new BinaryTournamentSelection<>(new ObjectiveComparator<>(0)),
                                new SequentialSolutionListEvaluator<>()) {
                            @Override
                            protected boolean isStoppingConditionReached() {
                                return trial.isOver();
                            }
                        });
    }

    public void localSearch() {
        JMetal.repeat(
                trial.seed(),
                trial::isOver,
                () -> new BasicLocalSearch<>(
                        evaluate(createSolution()), LENGTH, this, mutation, new ObjectiveComparator<>(0)));
    }

    @Override
    public S evaluate(S solution) {
        solution.objectives()[0] = trial.count(IntStream.range(0, numberOfVariables())
                .map(i -> value.applyAsInt(solution, i))
                .toArray());
        return solution;
    }

    @Override
    public S createSolution() {
        return factory.get();
    }

    @Override
    public int numberOfVariables() {
        return trial.problem().length();
    }

    @Override
    public int numberOfObjectives() {
        return 1;
    }

    @Override
    public int numberOfConstraints() {
        return 0;
    }

    @Override
    public String name() {
        return trial.problem().name();
    }
}
