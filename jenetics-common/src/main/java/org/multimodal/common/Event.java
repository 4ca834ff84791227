package org.multimodal.common;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.EvolutionResult;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Something that happened in a run. Listeners get events in order, on the thread that runs the search:
 *
 * <pre>{@code
 * Eism.builder(engine)
 *     .listener(event -> {
 *         if (event instanceof Event.Improved<DoubleGene, Double> improved) {
 *             System.out.println(improved.evaluations() + ": " + improved.best().fitness());
 *         }
 *     })
 * }</pre>
 *
 * <p>Later releases may add kinds of event, so a listener should ignore those that it does not know.
 *
 * @param <G> the gene type
 * @param <C> the fitness type
 */
public interface Event<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** {@return the number of evaluations used so far} */
    long evaluations();

    /**
     * The run begins.
     *
     * @param seed the seed, given or drawn
     * @param budget the number of evaluations allowed, if limited
     * @param optimize the direction
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    record Started<G extends Gene<?, G>, C extends Comparable<? super C>>(
            long seed, OptionalLong budget, Optimize optimize) implements Event<G, C> {
        @Override
        public long evaluations() {
            return 0;
        }
    }

    /**
     * The run has a time limit. This follows {@link Started} at once.
     *
     * @param limit the time from now in which evaluations may start
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    record TimeLimited<G extends Gene<?, G>, C extends Comparable<? super C>>(Duration limit) implements Event<G, C> {
        @Override
        public long evaluations() {
            return 0;
        }
    }

    /**
     * A generation is complete.
     *
     * @param evaluations the evaluations used so far
     * @param result the generation, as the stream reports it
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    record Evolved<G extends Gene<?, G>, C extends Comparable<? super C>>(
            long evaluations, EvolutionResult<G, C> result) implements Event<G, C> {}

    /**
     * Phenotypes have got their fitness: a batch that was evaluated or replayed, or the best rows of an earlier run.
     * Evaluations that failed are left out.
     *
     * @param evaluations the evaluations used so far
     * @param members the phenotypes
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    record Evaluated<G extends Gene<?, G>, C extends Comparable<? super C>>(
            long evaluations, List<Phenotype<G, C>> members) implements Event<G, C> {
        /**
         * Creates the event, with a view of the members that cannot be changed.
         *
         * @param evaluations the evaluations used so far
         * @param members the phenotypes
         */
        public Evaluated {
            members = Collections.unmodifiableList(members);
        }
    }

    /**
     * An evaluation has failed and the run goes on, or the run has failed. In that case {@link Finished} follows.
     *
     * @param evaluations the evaluations used so far
     * @param genotype the input of the fitness function, if that has thrown and the input is known
     * @param cause what was thrown
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    record Failed<G extends Gene<?, G>, C extends Comparable<? super C>>(
            long evaluations, Optional<Genotype<?>> genotype, Throwable cause) implements Event<G, C> {}

    /**
     * A batch held a new best phenotype.
     *
     * @param evaluations the evaluations used so far
     * @param best the best phenotype so far
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    record Improved<G extends Gene<?, G>, C extends Comparable<? super C>>(long evaluations, Phenotype<G, C> best)
            implements Event<G, C> {}

    /**
     * A population is given up, and a new one takes its place.
     *
     * @param evaluations the evaluations used so far
     * @param cause why the population was given up
     * @param best the best phenotype of that population, unless it never had a valid one
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    record Restarted<G extends Gene<?, G>, C extends Comparable<? super C>>(
            long evaluations, Cause cause, Optional<Phenotype<G, C>> best) implements Event<G, C> {
        /** Why a population was given up. Later releases may add causes. */
        public enum Cause {
            /** It had stopped making progress. */
            CONVERGED,
            /** It was heading for ground that an earlier population has searched. */
            CAPTURED,
            /** It had come too close to another population. */
            CROWDED
        }
    }

    /**
     * A converged population left a trap: an ellipsoid that it had passed through.
     *
     * @param evaluations the evaluations used so far
     * @param trap the ellipsoid
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    record TrapLaid<G extends Gene<?, G>, C extends Comparable<? super C>>(long evaluations, Ellipsoid trap)
            implements Event<G, C> {}

    /**
     * A child population starts in a cube, which is blocked for its parent from now on.
     *
     * @param evaluations the evaluations used so far
     * @param child the child's number, from 1
     * @param cube the cube
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    record Forked<G extends Gene<?, G>, C extends Comparable<? super C>>(long evaluations, long child, Box cube)
            implements Event<G, C> {}

    /**
     * A child's cube has followed its best point.
     *
     * @param evaluations the evaluations used so far
     * @param child the child's number
     * @param cube the cube in its new place
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    record CubeMoved<G extends Gene<?, G>, C extends Comparable<? super C>>(long evaluations, long child, Box cube)
            implements Event<G, C> {}

    /**
     * A child is dropped, and its cube is open to the parent again.
     *
     * @param evaluations the evaluations used so far
     * @param child the child's number
     * @param best the best phenotype known in its cube
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    record ChildDropped<G extends Gene<?, G>, C extends Comparable<? super C>>(
            long evaluations, long child, Phenotype<G, C> best) implements Event<G, C> {}

    /**
     * The bi-population GA has started or dropped its exploiter.
     *
     * @param evaluations the evaluations used so far
     * @param state the new state
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    record StateChanged<G extends Gene<?, G>, C extends Comparable<? super C>>(long evaluations, State state)
            implements Event<G, C> {
        /** Which populations exist. */
        public enum State {
            /** The explorer alone, which holds the best so far. */
            EXPLORING,
            /** The explorer, and an exploiter that holds the best so far. */
            EXPLORING_AND_EXPLOITING
        }
    }

    /**
     * A climb of RGAATP has ended higher than all before it, and the plane has risen to its summit.
     *
     * @param evaluations the evaluations used so far
     * @param summit where the climb ended
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    record Ascended<G extends Gene<?, G>, C extends Comparable<? super C>>(long evaluations, Phenotype<G, C> summit)
            implements Event<G, C> {}

    /**
     * The run has ended by itself, or failed. A stream that its consumer limits never gets this far.
     *
     * @param outcome the result
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    record Finished<G extends Gene<?, G>, C extends Comparable<? super C>>(Outcome<G, C> outcome)
            implements Event<G, C> {
        @Override
        public long evaluations() {
            return outcome.evaluations();
        }
    }
}
