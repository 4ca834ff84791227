package org.multimodal.auto.internal.mixed;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.cma.CmaDistribution;
import org.multimodal.auto.internal.cma.CmaPopulation;
import org.multimodal.auto.internal.space.Labels;
import org.multimodal.auto.internal.space.Layout;
import org.multimodal.auto.internal.space.Slot;
import org.multimodal.auto.internal.space.Solution;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Strategy;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Weights;

/**
 * CMA-ES on the amounts, restarted with small and large populations in turn. A whole number is rounded, and has a floor
 * under its step size so that it never freezes  (after Hamano and others, "CMA-ES with Margin", 2022). Labels are drawn
 * in the same generation from learnt probabilities, and permutations are the best solution's.
 */
final class MixedCma implements Strategy {
    /** With up to so many amounts, differential evolution is as good. */
    private static final int FEW = 12;

    private static final int LARGEST_MULTIPLE = 32;

    /** The least deviation of a whole number, at which about one draw in a hundred leaves the middle of its cell. */
    private static final double FLOOR = 0.2;

    /** The part of the restarts that begin at the best solution, with the usual population. */
    private static final double NEAR = 0.4;

    private final Space<?, ?> space;
    private final RandomGenerator random;
    private final Consumer<Solution> optima;
    private final List<Slot> slots;
    private final int[] amounts;

    private int runs;
    private int multiple = 1;
    private @Nullable Attempt attempt;

    MixedCma(Space<?, ?> space, Consumer<Solution> optima) {
        this.space = space;
        this.random = space.random();
        this.optima = optima;
        this.slots = space.layout().slots();
        this.amounts = space.layout().free(Slot::isNumeric);
    }

    static boolean suits(Layout<?> layout) {
        return layout.free(slot -> slot.isNumeric() && slot.count() > 2).length > FEW;
    }

    @Override
    public List<long[]> ask(int wanted) {
        if (attempt == null) {
            attempt = launch(wanted);
        }
        return attempt.ask();
    }

    private Attempt launch(int wanted) {
        int usual = CmaPopulation.usualSize(space.layout().free(slot -> true).length);
        Solution best = space.best();
        boolean near =
                best != null && (runs == 0 ? space.run().startPopulation().nonEmpty() : random.nextDouble() < NEAR);
        long affordable = Math.max(1, space.run().gate().remaining() / (150L * usual));
        multiple =
                runs++ == 0 || near ? multiple : (int) Math.min(Math.min(2L * multiple, affordable), LARGEST_MULTIPLE);
        return near
                ? new Attempt(
                        requireNonNull(best).values(), Numbers.logUniform(random, 0.02, 0.2), Math.max(wanted, usual))
                : new Attempt(space.draw(), 0.25, Math.max(wanted, multiple * usual));
    }

    @Override
    public void tell(List<Solution> solutions) {
        Attempt current = requireNonNull(attempt);
        current.tell(solutions);
        if (current.isOver()) {
            if (current.best.isValid()) {
                optima.accept(current.best);
            }
            attempt = null;
        }
    }

    /** One run. Its coordinates are parts of the ranges, in which each whole number has a cell of the same width. */
    private final class Attempt {
        private final CmaDistribution distribution;
        private final int size;

        private final double[][] draws;
        private final double[] floors;
        private final Labels labels;
        private Solution best;
        private int generations;
        private int generationsAtGain;

        Attempt(long[] start, double deviation, int size) {
            this.size = size;

            this.best = new Solution(start, null);
            this.draws = new double[size][amounts.length];
            double floor = Math.min(FLOOR, FLOOR * 5 * new Weights(size / 2).mass() / amounts.length);
            this.floors = Arrays.stream(amounts)
                    .mapToDouble(i -> floor / slots.get(i).count())
                    .toArray();
            double[] mean = Arrays.stream(amounts)
                    .mapToDouble(i -> slots.get(i).part(start[i]))
                    .toArray();
            this.distribution = new CmaDistribution(
                    mean,
                    Arrays.stream(floors)
                            .map(least -> Math.max(deviation, least))
                            .toArray(),
                    size,
                    size / 2,
                    amounts.length > CmaPopulation.MAX_FULL_DIMENSION);
            this.labels = new Labels(space.layout(), start, deviation);
        }

        List<long[]> ask() {
            long[] base = (space.best() != null ? requireNonNull(space.best()) : best).values();
            List<long[]> candidates = new ArrayList<>(size);
            for (int k = 0; k < size; k++) {
                long[] values = base.clone();
                distribution.draw(k, random, draws[k]);
                for (int a = 0; a < amounts.length; a++) {
                    values[amounts[a]] = slots.get(amounts[a]).at(draws[k][a]);
                }
                candidates.add(labels.draw(values, random));
            }
            return candidates;
        }

        void tell(List<Solution> solutions) {
            int[] order = IntStream.range(0, size)
                    .boxed()
                    .sorted(Comparator.comparing(solutions::get, space::compare))
                    .mapToInt(k -> k)
                    .toArray();
            generations++;
            if (space.isBetter(solutions.get(order[0]), best)) {
                best = solutions.get(order[0]);
                generationsAtGain = generations;
            }

            distribution.update(order);
            distribution.keepAbove(floors);
            labels.learn(Arrays.stream(order)
                    .mapToObj(k -> solutions.get(k).values())
                    .toList());
        }

        boolean isOver() {
            boolean converged = IntStream.range(0, amounts.length).anyMatch(a -> floors[a] == 0)
                    && IntStream.range(0, amounts.length)
                            .allMatch(a -> floors[a] > 0
                                    || distribution.deviation(a)
                                            < (space.isBetter(Objects.requireNonNullElse(space.best(), best), best)
                                                    ? 1e-3
                                                    : 1e-10));
            return converged
                    || generations - generationsAtGain > 10 + 30.0 * amounts.length / size + generationsAtGain / 4.0;
        }
    }
}
