package org.multimodal.contract.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.multimodal.contract.Fixtures.coordinates;
import static org.multimodal.contract.Fixtures.engine;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.InvertibleCodec;
import io.jenetics.util.ISeq;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Outcome;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;

/** No point is evaluated that the constraint rejects. */
public interface ConstraintContract extends Subject {
    private static boolean inDisc(double[] x) {
        return Math.hypot(x[0], x[1]) <= 1;
    }

    @Test
    default void staysInADisc() {
        Recorder fitness = new Recorder(Fixtures::bowl);

        Outcome<DoubleGene, Double> outcome =
                run(engine(fitness, 2).constraint(Constraint.of(member -> inDisc(coordinates(member)))), 10_000);

        assertThat(fitness.points()).hasSize(10_000).allMatch(ConstraintContract::inDisc);
        assertThat(outcome.best().fitness()).isCloseTo(Math.pow(1.5 * Math.sqrt(2) - 1, 2), within(1e-3));
    }

    @Test
    default void spendsItsBudgetInATinyAreaWithoutARepair() {
        Constraint<DoubleGene, Double> tiny =
                Constraint.of(member -> Fixtures.bowl(coordinates(member)) <= 0.02, (member, generation) -> member);
        Engine<DoubleGene, Double> engine = engine(Fixtures::bowl, 2)
                .constraint(tiny)
                .interceptor(EvolutionResult.toUniquePopulation())
                .build();

        Outcome<DoubleGene, Double> outcome = builderWithEngineAsModel(engine)
                .evaluations(5_000)
                .seed(1)
                .build()
                .run();

        assertThat(outcome.evaluations()).isEqualTo(5_000);
        assertThat(outcome.best().fitness()).isLessThan(1e-8);
    }

    @Test
    default void repairsStartMembers() {
        Recorder fitness = new Recorder(Fixtures::bowl);
        Engine<DoubleGene, Double> engine = engine(fitness, 2)
                .constraint(Constraint.of(member -> inDisc(coordinates(member))))
                .build();
        Genotype<DoubleGene> outside = Fixtures.genotype(1.5, 1.5);

        Phenotype<DoubleGene, Double> best = builder(engine).seed(1).build().stream(
                        ISeq.<Phenotype<DoubleGene, Double>>of(Phenotype.of(outside, 1), Phenotype.of(outside, 1, 0.0)))
                .limit(5)
                .collect(EvolutionResult.toBestPhenotype());

        assertThat(fitness.points()).isNotEmpty().allMatch(ConstraintContract::inDisc);
        assertThat(inDisc(coordinates(best))).isTrue();
    }

    @Test
    default void usesARepairThatMakesTheGenesSumToOne() {
        InvertibleCodec<double[], DoubleGene> codec = Codecs.ofVector(Fixtures.range(0, 1), 4);
        Predicate<double[]> sumsToOne = x -> Math.abs(Arrays.stream(x).sum() - 1) < 1e-9;
        UnaryOperator<double[]> repair =
                x -> Arrays.stream(x).map(v -> v / Arrays.stream(x).sum()).toArray();
        Recorder fitness = new Recorder(x -> IntStream.range(0, 4)
                .mapToDouble(i -> Math.pow(x[i] - 0.1 * (i + 1), 2))
                .sum());

        Outcome<DoubleGene, Double> outcome =
                run(engine(fitness, codec.encoding()).constraint(Constraint.of(codec, sumsToOne, repair)), 10_000);

        assertThat(fitness.points()).hasSize(10_000).allMatch(sumsToOne);
        assertThat(outcome.best().fitness()).isLessThan(1e-6);
    }

    private static Engine.Builder<DoubleGene, Double> inUnitCube(
            ToDoubleFunction<double[]> fitness, int dimension, Predicate<double[]> valid) {
        return engine(fitness, Genotype.of(DoubleChromosome.of(0, 1, dimension)))
                .constraint(Constraint.of(member -> valid.test(coordinates(member))));
    }

    /** Zero at (1, 2, .., n) / 15. */
    private static double distanceFromARamp(double[] x) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> Math.pow(x[i] - (i + 1) / 15.0, 2))
                .sum();
    }

    @Test
    default void searchesAlongAThinBand() {
        Recorder fitness = new Recorder(ConstraintContract::distanceFromARamp);
        Predicate<double[]> valid = x -> Math.abs(Arrays.stream(x).sum() - 1) < 1e-3;

        // The best of 2,000 random valid points is about 0.003.
        assertThat(run(inUnitCube(fitness, 5, valid), 2_000).best().fitness()).isLessThan(1e-6);
        assertThat(fitness.points()).hasSize(2_000).allMatch(valid);
    }

    @Test
    default void searchesFromTheOneValidMemberOfAStart() {
        Engine<DoubleGene, Double> engine = engine(x -> x[0], 8)
                .constraint(Constraint.of(member -> Fixtures.bowl(coordinates(member)) < 1e-4))
                .build();
        double[] centre = new double[8];
        Arrays.fill(centre, 1.5);

        assertThat(builder(engine).evaluations(1_000).seed(1).build().stream(
                                List.of(Fixtures.genotype(new double[8]), Fixtures.genotype(centre)))
                        .collect(EvolutionResult.toBestPhenotype())
                        .fitness())
                .isLessThan(1.495);
    }
}
