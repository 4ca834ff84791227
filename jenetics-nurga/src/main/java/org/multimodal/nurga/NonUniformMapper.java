package org.multimodal.nurga;

import static java.util.Objects.requireNonNull;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionInterceptor;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.MSeq;
import io.jenetics.util.Seq;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.parts.StreamState;
import org.multimodal.common.internal.util.Ranking;
import org.multimodal.common.internal.util.Require;

/**
 * An alterer that pulls every child towards the best point so far, a little harder in each generation. It lets stock
 * operators, whose steps never shrink, refine an optimum. One line adds it to an engine:
 *
 * <pre>{@code
 * Engine<DoubleGene, Double> engine = Engine.builder(fitness, codec)
 *     .minimizing()
 *     .alterers(new Mutator<>(), new MeanAlterer<>())
 *     .setup(NonUniformMapper.of())
 *     .build();
 * }</pre>
 *
 * <p>The setup appends the mapper to the alterers, and adds an interceptor through which it learns the direction and
 * the best point. So call it after {@code alterers}, {@code interceptor} and {@code constraint}.
 * To choose its place, also list it:
 * {@code .alterers(first, mapper, last).setup(mapper)}.
 *
 * <p>An instance holds the state of one stream: it starts afresh with each new one, and refuses two at once. It is
 * meant for a plain engine: it needs one population and the genes' true values, so use {@link Nurga} for a wrapper.
 *
 * @param <C> the fitness type
 */
public final class NonUniformMapper<C extends Comparable<? super C>>
        implements Alterer<DoubleGene, C>, Engine.Setup<DoubleGene, C> {
    private final Mapping mapping;
    private final double pullRate;
    private final StreamState<State<C>> streams = new StreamState<>("NonUniformMapper", State::new);

    /** The engine hands a generation from thread to thread through futures, so these fields need no lock. */
    private static final class State<C extends Comparable<? super C>> {
        private @Nullable Phenotype<DoubleGene, C> best;
        private long generations;
        private boolean mapped;
    }

    private NonUniformMapper(Mapping mapping, double pullRate) {
        Require.nonNegative("pullRate", pullRate);
        this.mapping = requireNonNull(mapping, "mapping");
        this.pullRate = pullRate;
    }

    /**
     * {@return a mapper with the paper's final settings} It is vector-wise, and its pull grows by 0.025 a generation.
     *
     * @param <C> the fitness type
     */
    public static <C extends Comparable<? super C>> NonUniformMapper<C> of() {
        return of(Mapping.VECTOR_WISE, Options.DEFAULT_PULL_RATE);
    }

    /**
     * {@return a mapper with the given settings}
     *
     * @param mapping how children are pulled
     * @param pullRate how much the pull (&eta;) grows in each generation, at least 0
     * @param <C> the fitness type
     */
    public static <C extends Comparable<? super C>> NonUniformMapper<C> of(Mapping mapping, double pullRate) {
        return new NonUniformMapper<>(mapping, pullRate);
    }

    @Override
    public void apply(Engine.Builder<DoubleGene, C> builder) {
        builder.alterers(builder.alterer(), this);
        Constraint<DoubleGene, C> constraint = builder.constraint();
        Predicate<Phenotype<DoubleGene, C>> valid = constraint == null ? Phenotype::isValid : constraint::test;
        builder.interceptor(
                builder.interceptor().compose(EvolutionInterceptor.of(this::begin, result -> end(result, valid))));
    }

    private EvolutionStart<DoubleGene, C> begin(EvolutionStart<DoubleGene, C> start) {
        State<C> state = streams.begin(start);
        state.generations++;
        state.mapped = false;
        return start;
    }

    private EvolutionResult<DoubleGene, C> end(
            EvolutionResult<DoubleGene, C> result, Predicate<Phenotype<DoubleGene, C>> valid) {
        State<C> state = streams.end(result);
        if (!state.mapped) {
            throw new IllegalStateException(
                    "NonUniformMapper is not among the alterers: call setup(mapper) after alterers(..).");
        }
        Ranking ranking = new Ranking(result.optimize());
        for (Phenotype<DoubleGene, C> member : result.population()) {
            if (member.isEvaluated()
                    && !Ranking.isNaN(member.fitness())
                    && ranking.isBetter(member, state.best)
                    && valid.test(member)) {
                state.best = member;
            }
        }
        return result;
    }

    /**
     * Maps the offspring, once in a generation however often it is called.
     *
     * @throws IllegalStateException if the mapper was not passed to {@link Engine.Builder#setup}
     */
    @Override
    public AltererResult<DoubleGene, C> alter(Seq<Phenotype<DoubleGene, C>> population, long generation) {
        State<C> state = streams.current();
        if (state.generations == 0) {
            throw new IllegalStateException(
                    "NonUniformMapper is not set up: call setup(mapper) after alterers(..) and interceptor(..).");
        }
        Phenotype<DoubleGene, C> best = state.mapped ? null : state.best;
        state.mapped = true;
        return best == null
                ? new AltererResult<>(population.asISeq())
                : map(population, best, pullRate * state.generations, generation);
    }

    private AltererResult<DoubleGene, C> map(
            Seq<Phenotype<DoubleGene, C>> population, Phenotype<DoubleGene, C> best, double pull, long generation) {
        Encoding encoding = Encoding.of(best.genotype());
        double[] target = encoding.decode(best.genotype());
        MSeq<Phenotype<DoubleGene, C>> mapped = MSeq.of(population);
        int alterations = 0;
        for (int k = 0; k < mapped.size(); k++) {
            double[] x = encoding.decode(mapped.get(k).genotype());
            double[] y = mapping.map(x, target, encoding.domain(), pull);
            if (!Arrays.equals(x, y)) {
                mapped.set(k, Phenotype.of(encoding.encode(y), generation));
                alterations++;
            }
        }
        return new AltererResult<>(mapped.toISeq(), alterations);
    }

    @Override
    public String toString() {
        return "NonUniformMapper[%s, pullRate=%s]".formatted(mapping, pullRate);
    }
}
