package org.multimodal.rgaatp;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.parts.Patience;
import org.multimodal.common.internal.parts.Refinement;
import org.multimodal.common.internal.parts.Restarter;
import org.multimodal.common.internal.parts.Results;
import org.multimodal.common.internal.util.Ranking;
import org.multimodal.common.internal.util.Require;

/**
 * The plane filter for a plain engine: when the search stalls, it samples for a point that beats the best so far, and
 * restarts the population around that point.
 *
 * <pre>{@code
 * Engine<DoubleGene, Double> engine = Engine.builder(fitness, codec)
 *     .minimizing()
 *     .setup(PlaneRestarts.of())
 *     .build();
 * }</pre>
 *
 * <p>Samples are drawn as by {@link Rgaatp}, and evaluated with the engine's evaluator, a population's worth after each
 * stall of the given length. Until one passes, the population goes on. One that has no gains left restarts even so: in
 * turn anywhere, and some way from the best. Each result holds the best so far.
 *
 * <p>Call {@code setup} last, since it builds on the executor, the constraint and the interceptor. The engine then
 * holds the state of one stream: it starts afresh with each new one, and refuses two at once.
 *
 * @param <C> the fitness type
 */
public final class PlaneRestarts<C extends Comparable<? super C>> implements Engine.Setup<DoubleGene, C> {
    private static final int DEFAULT_STALL = 30;
    private static final double START_SIZE = 0.1;

    private final int generations;

    private PlaneRestarts(int generations) {
        Require.atLeast("generations", generations, 1);
        this.generations = generations;
    }

    /**
     * {@return restarts that begin to sample after 30 generations without a better point}
     *
     * @param <C> the fitness type
     */
    public static <C extends Comparable<? super C>> PlaneRestarts<C> of() {
        return of(DEFAULT_STALL);
    }

    /**
     * {@return restarts that begin to sample after a stall of the given length}
     *
     * @param generations at least 1
     * @param <C> the fitness type
     */
    public static <C extends Comparable<? super C>> PlaneRestarts<C> of(int generations) {
        return new PlaneRestarts<>(generations);
    }

    @Override
    public void apply(Engine.Builder<DoubleGene, C> builder) {
        Engine<DoubleGene, C> engine = builder.build();
        new Restarter<>("PlaneRestarts", () -> new Policy(engine), builder.constraint()).addAsAFreeMoverTo(builder);
    }

    private final class Policy implements Restarter.Policy<DoubleGene, C> {
        private final Engine<DoubleGene, C> engine;
        private @Nullable Phenotype<DoubleGene, C> plane;
        private Patience patience = new Patience();
        private long stall;
        private long startsBelow;

        Policy(Engine<DoubleGene, C> engine) {
            this.engine = engine;
        }

        @Override
        public List<Phenotype<DoubleGene, C>> restart(
                EvolutionResult<DoubleGene, C> result, Phenotype<DoubleGene, C> bestSoFar, Refinement refinement) {
            Ranking ranking = new Ranking(result.optimize());
            stall = ranking.isBetter(bestSoFar, plane) ? 0 : stall + 1;
            plane = bestSoFar;

            boolean over = refinement == Refinement.DONE
                    || (bestSoFar.fitness() instanceof Number
                            && patience.endsWith(Results.leastCost(result), ranking.cost(bestSoFar.fitness())));
            if (!over && (stall == 0 || stall % generations != 0)) {
                return List.of();
            }
            Encoding encoding = Encoding.of(bestSoFar.genotype());
            List<Phenotype<DoubleGene, C>> samples = engine.eval(
                            samples(result, encoding, encoding.decode(bestSoFar.genotype())))
                    .asList();
            Optional<Phenotype<DoubleGene, C>> above = samples.stream()
                    .filter(sample -> ranking.isBetter(sample, bestSoFar))
                    .min(ranking.bestFirst());
            if (above.isEmpty() && !over) {
                return List.of();
            }
            patience = new Patience();
            return above.map(start -> around(start, encoding, result))
                    .orElseGet(() -> below(bestSoFar, encoding, result));
        }

        /** From about five variables on, samples may never pass. Starts take turns: anywhere, and near the best. */
        private List<Phenotype<DoubleGene, C>> below(
                Phenotype<DoubleGene, C> best, Encoding encoding, EvolutionResult<DoubleGene, C> result) {
            Box domain = encoding.domain();
            return Results.drawnIn(
                    startsBelow++ % 2 == 0
                            ? domain
                            : cube(
                                    Move.AROUND.draw(encoding.decode(best.genotype()), domain, RandomRegistry.random()),
                                    domain),
                    encoding,
                    result);
        }

        private ISeq<Phenotype<DoubleGene, C>> samples(
                EvolutionResult<DoubleGene, C> result, Encoding encoding, double[] best) {
            Constraint<DoubleGene, C> constraint = engine.constraint();
            long generation = result.generation();
            return IntStream.range(0, result.population().size())
                    .mapToObj(k -> Move.mixed(k).draw(best, encoding.domain(), RandomRegistry.random()))
                    .map(x -> Phenotype.<DoubleGene, C>of(encoding.encode(x), generation))
                    .map(sample -> constraint.test(sample) ? sample : constraint.repair(sample, generation))
                    .filter(constraint::test)
                    .collect(ISeq.toISeq());
        }

        private List<Phenotype<DoubleGene, C>> around(
                Phenotype<DoubleGene, C> start, Encoding encoding, EvolutionResult<DoubleGene, C> result) {
            Box box = cube(encoding.decode(start.genotype()), encoding.domain());
            return Stream.concat(
                            Stream.of(start),
                            Results.drawnIn(box, encoding, result).stream().skip(1))
                    .toList();
        }

        private Box cube(double[] centre, Box domain) {
            return Boxes.around(centre, i -> START_SIZE * domain.width(i), domain);
        }
    }
}
