package org.multimodal.auto.internal.annealing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.auto.internal.strategy.Inequalities;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.internal.util.Numbers;

/**
 * Simulated annealing that picks among kinds of move by their recent gains. Most moves would be refused, so a {@link
 * Predictor} screens them first, and a known point costs nothing.
 */
public final class Annealer {
    /** The part of the moves whose kind is drawn without regard to gains. */
    private static final double EXPLORATION = 0.15;

    /** A batch is so large that about this many of its moves are accepted. A second one would mostly be wasted. */
    private static final double ACCEPTED_IN_A_BATCH = 0.15;

    private static final int LARGEST_BATCH = 24;

    /** A move to a known point counts as this part of an evaluation. */
    private static final double KNOWN_EFFORT = 0.2;

    private static final int MOST_KNOWN_MOVES = 12;
    private static final int DRAWS_OF_A_KNOWN_MOVE = 8;

    private final Context context;
    private final Archive archive;
    private final RandomGenerator random;

    /** The real variables that it leaves to other strategies, and takes from the best solution. */
    private final int[] held;

    private final Penalty penalty = new Penalty();
    private final List<Neighbourhood> neighbourhoods = new ArrayList<>();
    private final Predictor.Features features = new Predictor.Features();
    private final Temperature temperature = new Temperature();
    private final Cooling cooling;
    private final int mostDraws;

    private final boolean hasAmounts;
    private final boolean hasReals;

    /**
     * The best solution of all strategies at the last batch. Those for amounts leave the last whole steps to the walk.
     */
    private @Nullable Solution record;

    private @Nullable Solution current;
    private @Nullable Solution bestOfRun;

    /** All accepted moves of the last batch at once. */
    private double @Nullable [] leap;

    /** The draws that the evaluations so far have paid for. It keeps our time for each evaluation bounded. */
    private long credit;

    private double acceptance = 0.5;
    private boolean lastRunLed;
    private int knownInARow;

    /** Stands for the walk since it was last put somewhere. */
    private Object run = new Object();

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Trial(Neighbourhood kind, Move move, double threshold, double[] values) {}

    /** Starts a walk, which moves real variables only if no other strategy can. */
    public Annealer(Context context, boolean movesReals) {
        Space<?> space = context.space();
        this.context = context;
        this.archive = context.archive();
        this.random = context.random();
        this.hasAmounts = space.free(Variable::isAmount).length > 0;
        this.hasReals = space.free(Variable::isReal).length > 0;
        this.held = space.free(variable -> variable.isReal() && !movesReals);
        neighbourhoods.addAll(
                ValueMoves.of(space, variable -> movesReals || !variable.isReal(), context.effects(), random));
        space.permutations().forEach(permutation -> neighbourhoods.addAll(ItemMoves.of(permutation, random)));
        this.cooling = new Cooling(
                context.budget(),
                neighbourhoods.stream().mapToDouble(kind -> kind.size).max().orElse(1));
        // Screening may take about as long as building a genotype does.
        this.mostDraws = (int) Numbers.clamp(2.0 * space.dimension(), 20, 300);
    }

    public boolean hasMoves() {
        return !neighbourhoods.isEmpty();
    }

    /** Tells whether it has tried some moves of every kind, and none has ever changed the fitness. */
    public boolean seemsIdle() {
        return relevance() < 0.5;
    }

    private double relevance() {
        double most = 0;
        for (Neighbourhood kind : neighbourhoods) {
            most = Math.max(most, kind.relevance());
        }
        return most;
    }

    /**
     * Returns the next moves of the walk, as a strategy of one batch. Several may be under way. There must be a best
     * solution.
     */
    public Strategy batch() {
        return Strategy.once(this::plan, cooling.isHot() && held.length == 0 ? run : null, 0);
    }

    private Strategy.Batch plan(int wanted) {
        double[] start = startOfARun();
        if (start != null) {
            return new Strategy.Batch(List.of(start), solutions -> begin(solutions.get(0)));
        }
        temperature.aimAt(cooling.share());
        int size = wanted > 1 ? wanted : (int) Numbers.clamp(ACCEPTED_IN_A_BATCH / acceptance, 1, LARGEST_BATCH);
        double[] joined = leap;
        leap = null;
        List<Trial> trials = new ArrayList<>();
        for (int k = 0; trials.size() < (joined == null ? size : size - 1) && k < size * MOST_KNOWN_MOVES; k++) {
            propose(requireNonNull(current), trials);
        }
        Solution from = requireNonNull(current);
        return new Strategy.Batch(
                Stream.concat(trials.stream().map(Trial::values), Stream.ofNullable(joined))
                        .toList(),
                solutions -> walk(from, trials, solutions));
    }

    /** Begins a new run if that is due, and returns its start if that has to be evaluated first. */
    private double @Nullable [] startOfARun() {
        Solution best = requireNonNull(archive.best());
        if (bestOfRun == null
                || (archive.isBetter(best, bestOfRun) && (held.length > 0 || (hasAmounts && !best.equals(record))))) {
            begin(best);
        }
        record = best;
        if (!cooling.isOver()) {
            return null;
        }
        Solution ended = requireNonNull(bestOfRun);
        if (!hasReals) {
            context.optima().add(ended);
        }
        lastRunLed = !archive.isBetter(best, ended) && !lastRunLed;
        cooling.next();
        begin(best);
        if (!cooling.isThorough() || lastRunLed) {
            return null;
        }
        double[] start = context.space().draw();
        Arrays.stream(held).forEach(i -> start[i] = best.x()[i]);
        return start;
    }

    private void begin(Solution start) {
        if (start.isValid()) {
            bestOfRun = held.length > 0 ? archive.best() : start;
            leap = null;
            run = new Object();
            moveTo(start);
        }
    }

    /** Adds a trial, unless its point is known. Then the walk may go there at once, if no other trial starts here. */
    private void propose(Solution from, List<Trial> trials) {
        Trial trial = draw(from);
        Solution known = trial == null ? null : archive.known(trial.values());
        if (trial != null && known == null) {
            trials.add(trial);
            knownInARow = 0;
            return;
        }
        cooling.spend(KNOWN_EFFORT);
        credit -= DRAWS_OF_A_KNOWN_MOVE;
        if (trial != null && known != null) {
            // Where all neighbours are known and no other strategy leads away, the walk goes on over them, up or down.
            boolean isStuck = ++knownInARow > trial.kind().size && !hasAmounts && known.isValid();
            if ((judge(trial, from, known, KNOWN_EFFORT) || isStuck) && trials.isEmpty()) {
                moveTo(known);
            }
        }
    }

    /** Where the moves that matter lead only to known points, the idle ones must not take their place. */
    private @Nullable Trial draw(Solution from) {
        Neighbourhood kind = Neighbourhood.pick(neighbourhoods, EXPLORATION, random);
        return kind.relevance() < 1 && random.nextDouble() * relevance() > kind.relevance()
                ? null
                : screen(kind, from.x());
    }

    /** Draws moves until one may well be accepted. If none does, it takes the one that came nearest. */
    private @Nullable Trial screen(Neighbourhood kind, double[] values) {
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
        double[] changed = values.clone();
        chosen.apply(changed);
        return new Trial(kind, chosen, chosenThreshold, changed);
    }

    private Predictor.Features describe(Move move, double[] values) {
        features.clear();
        move.describe(values, features);
        return features;
    }

    /** Learns from a move, and tells whether it is accepted. */
    private boolean judge(Trial trial, Solution from, Solution to, double effort) {
        double rise = rise(from, to);
        boolean accepted = rise <= trial.threshold();
        if (rise > 0) {
            temperature.record(rise, accepted);
        }
        if (Arrays.equals(to.x(), trial.values())) {
            trial.kind().predictor.learn(describe(trial.move(), from.x()), rise);
        }
        if (to.isValid()) {
            trial.kind().noteEffect(rise != 0);
        }
        trial.move().learn(rise);
        trial.kind().record(rise < 0 && effort == 1, effort);
        return accepted;
    }

    /** Returns how much worse one solution is than another, which is negative if it is better. It may be infinite. */
    private double rise(Solution from, Solution to) {
        Inequalities before = Inequalities.of(from);
        Inequalities after = Inequalities.of(to);
        if (before != null) {
            return after == null ? Double.POSITIVE_INFINITY : penalty.rise(before, after);
        }
        int order = Integer.signum(archive.compare(to, from));
        double difference = to.isValid() && after == null ? to.cost() - from.cost() : order * Double.POSITIVE_INFINITY;
        // A fitness may have more digits than its cost.
        return order == 0 ? 0 : difference * order > 0 ? difference : order * Math.ulp(from.cost());
    }

    private void walk(Solution from, List<Trial> trials, List<Solution> solutions) {
        cooling.spend(solutions.size());
        credit = Math.min(20L * mostDraws, Math.max(credit, -mostDraws) + (long) mostDraws * solutions.size());
        List<Solution> accepted = new ArrayList<>();
        for (int k = 0; k < solutions.size(); k++) {
            Solution solution = solutions.get(k);
            boolean takes =
                    k < trials.size() ? judge(trials.get(k), from, solution, 1) : archive.isBetter(solution, from);
            acceptance += ((takes ? 1 : 0) - acceptance) / 50;
            if (takes) {
                accepted.add(solution);
            }
        }
        accepted.sort(archive::compare);
        // Another batch may have moved the walk meanwhile. Only a gain takes it back from there.
        if (!accepted.isEmpty()
                && (from.equals(current) || archive.isBetter(accepted.get(0), requireNonNull(current)))) {
            moveTo(accepted.get(0));
            leap = joined(from, accepted);
        }
    }

    /** Returns the point that makes all of some gains which change different variables, or null if only one does. */
    private double @Nullable [] joined(Solution from, List<Solution> bestFirst) {
        double[] base = from.x();
        double[] joined = bestFirst.get(0).x();
        boolean more = false;
        for (Solution other : bestFirst.subList(1, bestFirst.size())) {
            double[] so = joined;
            int[] changed = IntStream.range(0, base.length)
                    .filter(i -> other.x()[i] != base[i])
                    .toArray();
            if (archive.isBetter(other, from) && Arrays.stream(changed).allMatch(i -> so[i] == base[i])) {
                joined = joined.clone();
                for (int i : changed) {
                    joined[i] = other.x()[i];
                }
                more = true;
            }
        }
        return more ? joined : null;
    }

    private void moveTo(Solution next) {
        if (current == null || archive.compare(next, current) != 0) {
            cooling.noteChange();
        }
        current = next;
        bestOfRun = bestOfRun == null || archive.isBetter(next, bestOfRun) ? next : bestOfRun;
    }
}
