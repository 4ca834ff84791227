package org.multimodal.auto.internal.annealing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Solution;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Strategy;
import org.multimodal.common.internal.util.Numbers;

/**
 * Simulated annealing that picks among kinds of move by their recent gains. Most moves would be refused, so a {@link
 * Predictor} screens them first, and a known point costs nothing.
 */
public final class Annealer implements Strategy {
    /** The part of the moves whose kind is drawn without regard to gains. */
    private static final double EXPLORATION = 0.15;

    /** A batch is so large that about this many of its moves are accepted. A second one would mostly be wasted. */
    private static final double ACCEPTED_IN_A_BATCH = 0.15;

    private static final int LARGEST_BATCH = 24;

    /** A move to a known point counts as this part of an evaluation. */
    private static final double KNOWN_EFFORT = 0.2;

    private static final int MOST_KNOWN_MOVES = 12;
    private static final int DRAWS_OF_A_KNOWN_MOVE = 8;

    private final Space<?, ?> space;
    private final RandomGenerator random;
    private final Consumer<Solution> optima;
    private final List<Neighbourhood> neighbourhoods = new ArrayList<>();
    private final Predictor.Features features = new Predictor.Features();
    private final Temperature temperature = new Temperature();
    private final Cooling cooling;
    private final int mostDraws;
    private final List<Trial> trials = new ArrayList<>();

    private @Nullable Solution current;
    private @Nullable Solution bestOfRun;

    /** All accepted moves of the last batch at once, or the start of a run. */
    private long @Nullable [] leap;

    /** The draws that the evaluations so far have paid for. It keeps our time for each evaluation bounded. */
    private long credit;

    private double acceptance = 0.5;
    private boolean lastRunLed;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Trial(Neighbourhood kind, Move move, double threshold, long[] values) {}

    public Annealer(Space<?, ?> space, Consumer<Solution> optima) {
        this.space = space;
        this.random = space.random();
        this.optima = optima;
        neighbourhoods.addAll(ValueMoves.of(space.layout(), random));
        space.layout().permutations().forEach(permutation -> neighbourhoods.addAll(ItemMoves.of(permutation, random)));
        this.cooling = new Cooling(
                space.run().gate(),
                neighbourhoods.stream().mapToDouble(kind -> kind.size).max().orElse(1));
        // Screening may take about as long as building a genotype does.
        this.mostDraws = (int) Numbers.clamp(2.0 * space.layout().slots().size(), 20, 300);
        this.current = space.best();
        this.bestOfRun = current;
    }

    @Override
    public List<long[]> ask(int wanted) {
        trials.clear();
        if (cooling.isOver()) {
            restart();
        }
        if (current == null || !current.isValid() || neighbourhoods.isEmpty()) {
            return List.of(space.best() != null ? space.best().values() : space.draw());
        }
        if (leap != null && bestOfRun == null) {
            return List.of(leap);
        }
        temperature.aimAt(cooling.share());
        int size = wanted > 1 ? wanted : (int) Numbers.clamp(ACCEPTED_IN_A_BATCH / acceptance, 1, LARGEST_BATCH);
        fill(leap == null ? size : size - 1);
        return Stream.concat(trials.stream().map(Trial::values), Stream.ofNullable(leap))
                .toList();
    }

    private void fill(int size) {
        for (int k = 0; trials.size() < size && k < size * MOST_KNOWN_MOVES; k++) {
            propose(requireNonNull(current));
        }
    }

    private void restart() {
        Solution best = space.best();
        if (bestOfRun != null && bestOfRun.isValid()) {
            optima.accept(bestOfRun);
        }
        lastRunLed = best != null && bestOfRun != null && !space.isBetter(best, bestOfRun) && !lastRunLed;
        cooling.next();
        leap = best == null || (cooling.isThorough() && !lastRunLed) ? space.draw() : best.values();
        bestOfRun = null;
    }

    /** Adds a trial, unless its point is known. Then the walk may go there at once, if no other trial starts here. */
    private void propose(Solution from) {
        Trial trial = screen(Neighbourhood.pick(neighbourhoods, EXPLORATION, random), from.values());
        Solution known = trial == null ? null : space.known(trial.values());
        if (trial != null && known == null) {
            trials.add(trial);
            return;
        }
        cooling.spend(KNOWN_EFFORT);
        credit -= DRAWS_OF_A_KNOWN_MOVE;
        if (trial != null && known != null && judge(trial, from, known, KNOWN_EFFORT) && trials.isEmpty()) {
            moveTo(known);
        }
    }

    /** Draws moves until one may well be accepted. If none does, it takes the one that came nearest. */
    private @Nullable Trial screen(Neighbourhood kind, long[] values) {
        Move chosen = null;
        double chosenThreshold = 0;
        double leastMiss = Double.POSITIVE_INFINITY;
        int drawn = 0;
        int most = credit > 0 ? mostDraws : 2;
        for (int k = 0; k < most && leastMiss > 0; k++, credit--) {
            Move move = kind.draw(values);
            if (move != null) {
                drawn++;
                double threshold = temperature.threshold(random);
                double miss = kind.predictor.hope(describe(move, values), random.nextExponential()) - threshold;
                if (chosen == null || miss < leastMiss) {
                    chosen = move;
                    chosenThreshold = threshold;
                    leastMiss = miss;
                }
            }
        }
        if (chosen == null) {
            kind.record(false, 1);
            return null;
        }
        temperature.recordRefusals(drawn - 1);
        long[] changed = values.clone();
        chosen.apply(changed);
        return new Trial(kind, chosen, chosenThreshold, changed);
    }

    private Predictor.Features describe(Move move, long[] values) {
        features.clear();
        move.describe(values, features);
        return features;
    }

    /** Learns from a move, and tells whether it is accepted. */
    private boolean judge(Trial trial, Solution from, Solution to, double effort) {
        double rise = space.rise(from, to);
        boolean accepted = rise <= trial.threshold();
        if (rise > 0) {
            temperature.record(rise, accepted);
        }
        if (Arrays.equals(to.values(), trial.values())) {
            trial.kind().predictor.learn(describe(trial.move(), from.values()), rise);
        }
        trial.move().learn(rise);
        trial.kind().record(rise < 0 && effort == 1, effort);
        return accepted;
    }

    @Override
    public void tell(List<Solution> solutions) {
        cooling.spend(solutions.size());
        credit = Math.min(20L * mostDraws, Math.max(credit, -mostDraws) + (long) mostDraws * solutions.size());
        Solution from = current;
        leap = null;
        if (from == null || !from.isValid() || bestOfRun == null) {
            solutions.forEach(this::moveTo);
            return;
        }
        List<Solution> accepted = new ArrayList<>();
        for (int k = 0; k < solutions.size(); k++) {
            Solution solution = solutions.get(k);
            boolean takes =
                    k < trials.size() ? judge(trials.get(k), from, solution, 1) : space.isBetter(solution, from);
            acceptance += ((takes ? 1 : 0) - acceptance) / 50;
            if (takes) {
                accepted.add(solution);
            }
        }
        accepted.sort(space::compare);
        if (!accepted.isEmpty()) {
            moveTo(accepted.get(0));
            leap = joined(from, accepted);
        }
    }

    /** Returns the point that makes all of some gains which change different slots, or null if only one does. */
    private long @Nullable [] joined(Solution from, List<Solution> bestFirst) {
        long[] base = from.values();
        long[] joined = bestFirst.get(0).values();
        boolean more = false;
        for (Solution other : bestFirst.subList(1, bestFirst.size())) {
            long[] so = joined;
            int[] changed = IntStream.range(0, base.length)
                    .filter(i -> other.values()[i] != base[i])
                    .toArray();
            if (space.isBetter(other, from) && Arrays.stream(changed).allMatch(i -> so[i] == base[i])) {
                joined = joined.clone();
                for (int i : changed) {
                    joined[i] = other.values()[i];
                }
                more = true;
            }
        }
        return more ? joined : null;
    }

    private void moveTo(Solution next) {
        if (current == null || space.compare(next, current) != 0) {
            cooling.noteChange();
        }
        current = next;
        bestOfRun = bestOfRun == null || space.isBetter(next, bestOfRun) ? next : bestOfRun;
    }
}
