package org.multimodal.contract;

import io.jenetics.Chromosome;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.MeanAlterer;
import io.jenetics.Mutator;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Evaluator;
import io.jenetics.util.DoubleRange;
import io.jenetics.util.Factory;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleFunction;

/** Small problems for tests. They use only what Jenetics 7, 8 and 9 have in common. */
public final class Fixtures {
    private Fixtures() {}

    public static DoubleRange range(double min, double max) {
        return DoubleGene.of(min, min, max).range();
    }

    /** Returns a minimising engine on [-5, 5) in each variable, which evaluates on the calling thread. */
    public static Engine.Builder<DoubleGene, Double> engine(ToDoubleFunction<double[]> function, int dimension) {
        return engine(function, Genotype.of(DoubleChromosome.of(-5, 5, dimension)));
    }

    public static Engine.Builder<DoubleGene, Double> engine(
            ToDoubleFunction<double[]> function, Factory<Genotype<DoubleGene>> factory) {
        return Engine.builder((Genotype<DoubleGene> genotype) -> function.applyAsDouble(coordinates(genotype)), factory)
                .minimizing()
                .executor(Runnable::run)
                .alterers(new Mutator<>(0.03), new MeanAlterer<>(0.6));
    }

    /** Returns a genotype on [-5, 5) with the given values. */
    public static Genotype<DoubleGene> genotype(double... x) {
        return Genotype.of(DoubleChromosome.of(
                Arrays.stream(x).mapToObj(v -> DoubleGene.of(v, -5, 5)).toList()));
    }

    public static double[] coordinates(Genotype<DoubleGene> genotype) {
        double[] x = new double[genotype.geneCount()];
        int i = 0;
        for (Chromosome<DoubleGene> chromosome : genotype) {
            for (DoubleGene gene : chromosome) {
                x[i++] = gene.doubleValue();
            }
        }
        return x;
    }

    public static double[] coordinates(Phenotype<DoubleGene, ?> phenotype) {
        return coordinates(phenotype.genotype());
    }

    /** A bowl with its minimum of 0 at 1.5 in every variable. */
    public static double bowl(double[] x) {
        double sum = 0;
        for (double v : x) {
            sum += (v - 1.5) * (v - 1.5);
        }
        return sum;
    }

    /** Rastrigin's function, with its minimum of 0 at 1.5 in every variable. */
    public static double ripples(double[] x) {
        double sum = bowl(x);
        for (double v : x) {
            sum += 10 * (1 - Math.cos(2 * Math.PI * (v - 1.5)));
        }
        return sum;
    }

    /** Himmelblau's function of two variables, with four minima of 0. */
    public static double himmelblau(double[] x) {
        return Math.pow(x[0] * x[0] + x[1] - 11, 2) + Math.pow(x[0] + x[1] * x[1] - 7, 2);
    }

    /** Returns a genotype of chromosomes of any types, as Jenetics' own example of a mixed genotype makes one. */
    @SuppressWarnings("unchecked") // The gene type is a fiction, as it is in users' programs.
    public static <G extends Gene<?, G>> Genotype<G> mixed(Chromosome<?>... chromosomes) {
        return Genotype.of(Arrays.stream(chromosomes)
                .map(chromosome -> (Chromosome<G>) chromosome)
                .toList());
    }

    /** Returns an engine that differs from another in its evaluator alone. */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> Engine<G, C> withEvaluator(
            Engine<G, C> engine, Evaluator<G, C> evaluator) {
        return new Engine.Builder<>(evaluator, engine.genotypeFactory())
                .optimize(engine.optimize())
                .constraint(engine.constraint())
                .interceptor(engine.interceptor())
                .executor(engine.executor())
                .evolutionParams(engine.toBuilder().evolutionParams())
                .build();
    }

    public static void sleep(long milliseconds) {
        try {
            if (milliseconds > 0) {
                Thread.sleep(milliseconds);
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Now and then waits a moment, so that evaluations end in another order in every run. */
    public static void dawdle() {
        if (ThreadLocalRandom.current().nextInt(16) == 0) {
            LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(400_000));
        }
    }
}
