package org.multimodal.contract.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.multimodal.contract.Fixtures.engine;
import static org.multimodal.contract.Fixtures.range;

import io.jenetics.AltererResult;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EliteSelector;
import io.jenetics.GaussianMutator;
import io.jenetics.Genotype;
import io.jenetics.IntermediateCrossover;
import io.jenetics.LineCrossover;
import io.jenetics.Mutator;
import io.jenetics.Phenotype;
import io.jenetics.RouletteWheelSelector;
import io.jenetics.Selector;
import io.jenetics.SwapMutator;
import io.jenetics.TournamentSelector;
import io.jenetics.UniformCrossover;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Evaluator;
import io.jenetics.engine.EvolutionInterceptor;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.MSeq;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Outcome;
import org.multimodal.contract.Fixtures;

/** The user's engine and encoding are honoured. */
public interface EngineContract extends Subject {
    @Test
    default void maximises() {
        assertThat(run(engine(x -> 3 - Fixtures.bowl(x), 3).maximizing(), 8_000)
                        .best()
                        .fitness())
                .isCloseTo(3, within(1e-6));
    }

    @Test
    default void evaluatesOnTheEnginesExecutor() {
        ExecutorService pool = Executors.newFixedThreadPool(2, task -> new Thread(task, "users-pool"));
        Set<String> threads = ConcurrentHashMap.newKeySet();
        try {
            ToDoubleFunction<double[]> fitness = x -> {
                threads.add(Thread.currentThread().getName());
                return Fixtures.bowl(x);
            };
            run(engine(fitness, 2).executor(pool), 500);
        } finally {
            pool.shutdownNow();
        }
        assertThat(threads).containsExactly("users-pool");
    }

    @Test
    default void evaluatesOnTheFitnessExecutorOfLaterJenetics() throws ReflectiveOperationException {
        Optional<Method> option = Stream.of(Engine.Builder.class.getMethods())
                .filter(method -> method.getName().equals("fitnessExecutor") && method.getParameterCount() == 1)
                .findFirst();
        assumeTrue(option.isPresent(), "Jenetics 7 has no executor for the fitness alone.");
        Set<String> threads = ConcurrentHashMap.newKeySet();
        Engine.Builder<DoubleGene, Double> engine =
                engine(x -> threads.add(Thread.currentThread().getName()) ? 1 : 0, 2);
        Executor own = task -> new Thread(task, "fitness").start();
        Method setter = option.orElseThrow();
        setter.invoke(
                engine,
                setter.getParameterTypes()[0].getMethod("of", Executor.class).invoke(null, own));

        run(engine, 100);

        assertThat(threads).containsExactly("fitness");
    }

    @Test
    default void acceptsAnEvaluatorThatReordersAndCopies() {
        Evaluator<DoubleGene, Double> reversing = population -> population.stream()
                .map(Fixtures::coordinates)
                .map(x -> Phenotype.<DoubleGene, Double>of(Fixtures.genotype(x), 1, Fixtures.ripples(x)))
                .collect(MSeq.toMSeq())
                .reverse()
                .toISeq();
        Engine.Builder<DoubleGene, Double> plain = engine(Fixtures::ripples, 3);
        Engine.Builder<DoubleGene, Double> custom = new Engine.Builder<>(reversing, plain.genotypeFactory())
                .minimizing()
                .evolutionParams(plain.evolutionParams());

        // Within 50 generations no member is old enough for its copied birth date to matter.
        assertThat(run(custom, 500).best().genotype())
                .isEqualTo(run(plain, 500).best().genotype());
    }

    @Test
    default void usesTheEnginesOperatorsAndPopulationSize() {
        Set<String> used = new HashSet<>();
        Engine<DoubleGene, Double> engine = engine(Fixtures::ripples, 3)
                .populationSize(24)
                .offspringSelector(noting("offspring", used))
                .survivorsSelector(noting("survivors", used))
                .alterers(new Mutator<>(0.2), (population, generation) -> {
                    used.add("alterer");
                    return new AltererResult<>(population.asISeq());
                })
                .interceptor(EvolutionInterceptor.of(
                        start -> noted("before", used, start), result -> noted("after", used, result)))
                .build();

        List<Integer> sizes = builderWithEngineAsModel(engine).seed(1).build().stream()
                .limit(20)
                .map(result -> result.population().size())
                .toList();

        assertThat(used).containsExactlyInAnyOrder("offspring", "survivors", "alterer", "before", "after");
        assertThat(sizes).contains(24).allMatch(size -> size <= 24);
    }

    private static Selector<DoubleGene, Double> noting(String name, Set<String> used) {
        return (population, count, optimize) ->
                noted(name, used, new TournamentSelector<DoubleGene, Double>().select(population, count, optimize));
    }

    private static <T> T noted(String name, Set<String> used, T value) {
        used.add(name);
        return value;
    }

    @Test
    default void worksWithEveryKindOfStockOperator() {
        Engine<DoubleGene, Double> engine = engine(x -> Fixtures.bowl(new double[] {x[0], x[1] + 4, x[2] - 2}), 3)
                .offspringSelector(new RouletteWheelSelector<>())
                .survivorsSelector(new EliteSelector<>())
                .alterers(
                        new IntermediateCrossover<>(0.3, 0.25),
                        new LineCrossover<>(0.3, 0.25),
                        new UniformCrossover<>(),
                        new SwapMutator<>(0.05),
                        new GaussianMutator<>())
                .interceptor(EvolutionResult.toUniquePopulation())
                .build();

        assertThat(builderWithEngineAsModel(engine)
                        .evaluations(10_000)
                        .seed(1)
                        .build()
                        .run()
                        .best()
                        .fitness())
                .isLessThan(1e-6);
    }

    @Test
    default void showsOnlyValidGenotypesOfTheUsersShapeAndBounds() {
        Genotype<DoubleGene> shape = Genotype.of(
                DoubleChromosome.of(-1, 2, 2), DoubleChromosome.of(100, 200, 1), DoubleChromosome.of(0, 1e-3, 3));
        Set<List<String>> seen = new HashSet<>();
        Function<Genotype<DoubleGene>, Double> fitness = genotype -> {
            seen.add(describe(genotype));
            return Fixtures.ripples(Fixtures.coordinates(genotype));
        };
        Engine<DoubleGene, Double> engine = Engine.builder(fitness, shape)
                .minimizing()
                .executor(Runnable::run)
                .constraint(Constraint.of(member -> {
                    seen.add(describe(member.genotype()));
                    return true;
                }))
                .build();

        builder(engine).evaluations(4_000).seed(1).build().stream()
                .forEach(result -> result.genotypes().forEach(genotype -> seen.add(describe(genotype))));

        assertThat(seen).containsExactly(describe(shape));
    }

    private static List<String> describe(Genotype<DoubleGene> genotype) {
        return genotype.stream()
                .flatMap(chromosome -> chromosome.stream()
                        .map(gene -> chromosome.length() + " " + gene.min() + " " + gene.max() + " " + gene.isValid()))
                .toList();
    }

    @Test
    default void takesVectorCodecs() {
        Codec<double[], DoubleGene> codec = Codecs.ofVector(range(0, 2), range(-10, 10), range(1, 100));

        Outcome<DoubleGene, Double> outcome =
                run(Engine.builder(Fixtures::bowl, codec).minimizing(), 8_000);

        assertThat(codec.decode(outcome.best().genotype())).containsExactly(new double[] {1.5, 1.5, 1.5}, within(1e-2));
    }

    @Test
    default void takesScalarCodecs() {
        Codec<Double, DoubleGene> codec = Codecs.ofScalar(range(0, 2 * Math.PI));

        Outcome<DoubleGene, Double> outcome = run(Engine.builder((Double x) -> Math.sin(x), codec), 3_000);

        assertThat(codec.decode(outcome.best().genotype())).isCloseTo(Math.PI / 2, within(1e-4));
    }

    @Test
    default void takesMatrixCodecs() {
        Codec<double[][], DoubleGene> codec = Codecs.ofMatrix(range(-5, 5), 2, 3);
        Function<double[][], Double> fitness = rows -> Fixtures.bowl(rows[0]) + Fixtures.bowl(rows[1]);

        assertThat(run(Engine.builder(fitness, codec).minimizing(), 10_000)
                        .best()
                        .fitness())
                .isLessThan(1e-4);
    }

    @Test
    default void takesAnIntegerFitness() {
        Function<double[], Integer> fitness = x -> (int) (-100 * Fixtures.bowl(x));

        Outcome<DoubleGene, Integer> outcome = run(Engine.builder(fitness, Codecs.ofVector(range(-5, 5), 3)), 6_000);

        assertThat(outcome.best().fitness()).isZero();
    }
}
