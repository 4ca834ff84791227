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

    private static final int MOST_LABELS = 1_000;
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
    private final int[] labels;
    private int runs;
    private int multiple = 1;
    private @Nullable Attempt attempt;

    MixedCma(Space<?, ?> space, Consumer<Solution> optima) {
        this.space = space;
        this.random = space.random();
        this.optima = optima;
        this.slots = space.layout().slots();
        this.amounts = space.layout().free(Slot::isNumeric);
        this.labels = space.layout().free(slot -> !slot.isNumeric() && slot.count() <= MOST_LABELS);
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
        int usual = CmaPopulation.usualSize(amounts.length + labels.length);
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
        private final Weights weights;
        private final double[][] draws;
        private final double[] floors;
        private final List<double[]> chances = new ArrayList<>();
        private Solution best;
        private int generations;
        private int generationsAtGain;

        Attempt(long[] start, double deviation, int size) {
            this.size = size;
            this.weights = new Weights(size / 2);
            this.best = new Solution(start, null);
            this.draws = new double[size][amounts.length];
            double floor = Math.min(FLOOR, FLOOR * 5 * weights.mass() / amounts.length);
            this.floors = Arrays.stream(amounts)
                    .mapToDouble(i -> floor / slots.get(i).count())
                    .toArray();
            double[] mean = Arrays.stream(amounts)
                    .mapToDouble(i -> coordinate(start, i))
                    .toArray();
            this.distribution = new CmaDistribution(
                    mean,
                    Arrays.stream(floors)
                            .map(least -> Math.max(deviation, least))
                            .toArray(),
                    size,
                    size / 2,
                    amounts.length > CmaPopulation.MAX_FULL_DIMENSION);
            for (int i : labels) {
                double[] even = new double[(int) slots.get(i).count()];
                Arrays.fill(even, 4 * deviation / even.length);
                even[(int) start[i]] += 1 - 4 * deviation;
                chances.add(even);
            }
        }

        private double coordinate(long[] values, int i) {
            Slot slot = slots.get(i);
            double offset = slot.number(values[i]) - slot.number(slot.min());
            return slot.kind() == Slot.Kind.REAL ? offset / slot.width() : (offset + 0.5) / slot.count();
        }

        private long value(double coordinate, Slot slot) {
            double part = Math.abs(coordinate - 2 * Math.rint(coordinate / 2));
            return slot.nearest(slot.number(slot.min())
                    + (slot.kind() == Slot.Kind.REAL ? part * slot.width() : part * slot.count() - 0.5));
        }

        List<long[]> ask() {
            long[] base = (space.best() != null ? requireNonNull(space.best()) : best).values();
            List<long[]> candidates = new ArrayList<>(size);
            for (int k = 0; k < size; k++) {
                long[] values = base.clone();
                distribution.draw(k, random, draws[k]);
                for (int a = 0; a < amounts.length; a++) {
                    values[amounts[a]] = value(draws[k][a], slots.get(amounts[a]));
                }
                for (int l = 0; l < labels.length; l++) {
                    values[labels[l]] = label(chances.get(l));
                }
                candidates.add(values);
            }
            return candidates;
        }

        /** About one draw in four tries some label at random, however sure the probabilities are. */
        private int label(double[] probabilities) {
            if (random.nextDouble() < 0.3 / labels.length) {
                return random.nextInt(probabilities.length);
            }
            double rest = random.nextDouble();
            int label = 0;
            while (label + 1 < probabilities.length && rest >= probabilities[label]) {
                rest -= probabilities[label++];
            }
            return label;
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
            double rate = Math.min(0.3, weights.mass() / (10.0 + 2 * labels.length));
            for (int l = 0; l < labels.length; l++) {
                Numbers.scale(chances.get(l), 1 - rate);
                for (int rank = 0; rank < weights.count(); rank++) {
                    chances.get(l)[(int) solutions.get(order[rank]).values()[labels[l]]] += rate * weights.get(rank);
                }
            }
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
