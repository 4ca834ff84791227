package org.multimodal.benchmarks.peers;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.common.Box;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolution;
import org.uma.jmetal.algorithm.singleobjective.particleswarmoptimization.StandardPSO2007;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.selection.impl.DifferentialEvolutionSelection;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.pseudorandom.PseudoRandomGenerator;

/** jMetal's searches with the settings of its own examples, restarted until the trial is over. */
@SuppressWarnings("serial") // jMetal's types are serialisable, but these are never serialised.
public final class JMetal {
    /**
     * The examples' length of a run. It counts evaluations for differential evolution, and iterations for the swarm.
     */
    private static final int LENGTH = 25_000;

    /** jMetal has one generator for the whole JVM, so ours passes each call to that of the calling thread. */
    private static final ThreadLocal<SplittableRandom> RANDOM = ThreadLocal.withInitial(SplittableRandom::new);

    static {
        JMetalRandom.getInstance().setRandomGenerator(new ThreadRandom());
    }

    private JMetal() {}

    public static void differentialEvolution(Trial trial) {
        repeat(
                trial,
                () ->
                        new DifferentialEvolution(
                                new Counted(trial),
                                LENGTH,
                                100,
                                new DifferentialEvolutionCrossover(
                                        0.5, 0.5, DifferentialEvolutionCrossover.DE_VARIANT.RAND_1_BIN),
                                new DifferentialEvolutionSelection(),
                                new SequentialSolutionListEvaluator<>()) {
                            @Override
                            protected boolean isStoppingConditionReached() {
                                return trial.isOver() || super.isStoppingConditionReached();
                            }
                        });
    }

    /** This is the swarm of 2007. That of 2011 replaces the generator by one that cannot be seeded. */
    public static void particleSwarm(Trial trial) {
        int size = 10 + (int) (2 * Math.sqrt(trial.problem().dimension()));
        repeat(
                trial,
                () ->
                        new StandardPSO2007(
                                new Counted(trial), size, LENGTH, 3, new SequentialSolutionListEvaluator<>()) {
                            @Override
                            public boolean isStoppingConditionReached() {
                                return trial.isOver() || super.isStoppingConditionReached();
                            }
                        });
    }

    private static void repeat(Trial trial, Supplier<Runnable> search) {
        repeat(trial.seed(), trial::isOver, search);
    }

    static void repeat(long seed, BooleanSupplier isOver, Supplier<Runnable> search) {
        RANDOM.set(new SplittableRandom(seed));
        while (!isOver.getAsBoolean()) {
            search.get().run();
        }
    }

    private static final class Counted extends AbstractDoubleProblem {
        private final Trial trial;

        Counted(Trial trial) {
            this.trial = trial;
            Box domain = trial.problem().domain();
            numberOfObjectives(1);
            variableBounds(
                    IntStream.range(0, domain.dimension()).mapToObj(domain::min).toList(),
                    IntStream.range(0, domain.dimension()).mapToObj(domain::max).toList());
        }

        @Override
        public DoubleSolution evaluate(DoubleSolution solution) {
            solution.objectives()[0] = trial.applyAsDouble(
                    solution.variables().stream().mapToDouble(x -> x).toArray());
            return solution;
        }
    }

    private static final class ThreadRandom implements PseudoRandomGenerator {
        @Override
        public int nextInt(int lowest, int highest) {
            return RANDOM.get().nextInt(lowest, highest + 1);
        }

        @Override
        public double nextDouble(double lowest, double highest) {
            return lowest + nextDouble() * (highest - lowest);
        }

        @Override
        public double nextDouble() {
            return RANDOM.get().nextDouble();
        }

        @Override
        public void setSeed(long seed) {
            RANDOM.set(new SplittableRandom(seed));
        }

        @Override
        public long getSeed() {
            throw new UnsupportedOperationException("Each thread has its own seed.");
        }

        @Override
        public String getName() {
            return "ThreadRandom";
        }
    }
}
