package org.multimodal.benchmarks.fronts;

import io.jenetics.BitChromosome;
import io.jenetics.EnumGene;
import io.jenetics.GaussianMutator;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.MeanAlterer;
import io.jenetics.Mutator;
import io.jenetics.PartiallyMatchedCrossover;
import io.jenetics.PermutationChromosome;
import io.jenetics.SwapMutator;
import io.jenetics.UniformCrossover;
import io.jenetics.engine.Engine;
import io.jenetics.ext.moea.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.multimodal.benchmarks.problems.Problem;

/** One run on a problem with several objectives. It is scored by all points that it has evaluated within its budget. */
public final class FrontTrial {
    private final FrontProblem problem;
    private final long budget;
    private final long seed;
    private final List<double[]> points = new ArrayList<>();

    public FrontTrial(FrontProblem problem, long budget, long seed) {
        this.problem = problem;
        this.budget = budget;
        this.seed = seed;
    }

    public synchronized double[] evaluate(double[] x) {
        double[] objectives = problem.objectives().apply(x);
        if (!isOver()) {
            points.add(objectives);
        }
        return objectives;
    }

    public synchronized boolean isOver() {
        return points.size() >= budget;
    }

    public FrontProblem problem() {
        return problem;
    }

    public long budget() {
        return budget;
    }

    public long seed() {
        return seed;
    }

    public synchronized double gap() {
        return problem.gap(points);
    }

    /** Returns an engine with the usual alterers for the kind of variable. */
    public Engine.Builder<?, Vec<double[]>> engine() {
        int n = problem.domain().dimension();
        return switch (problem.kind()) {
            case REALS ->
                engine(new Problem(problem.name(), problem.domain(), x -> 0, 0).genotype(), Problem::coordinates)
                        .alterers(new Mutator<>(0.1), new MeanAlterer<>(0.6), new GaussianMutator<>(0.1));
            case BITS ->
                engine(
                                Genotype.of(BitChromosome.of(n, 0.5)),
                                genotype -> genotype.chromosome().stream()
                                        .mapToDouble(gene -> gene.bit() ? 1 : 0)
                                        .toArray())
                        .alterers(new Mutator<>(Math.min(1, 2.0 / n)), new UniformCrossover<>(0.6));
            case TOUR ->
                engine(
                                Genotype.of(PermutationChromosome.ofInteger(n)),
                                genotype -> genotype.chromosome().stream()
                                        .mapToDouble(EnumGene::alleleIndex)
                                        .toArray())
                        .alterers(new SwapMutator<>(0.05), new PartiallyMatchedCrossover<>(0.35));
        };
    }

    private <G extends Gene<?, G>> Engine.Builder<G, Vec<double[]>> engine(
            Genotype<G> shape, Function<Genotype<G>, double[]> values) {
        return Engine.builder((Genotype<G> genotype) -> Vec.of(evaluate(values.apply(genotype))), shape)
                .minimizing()
                .executor(Runnable::run);
    }
}
