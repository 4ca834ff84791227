package org.multimodal.auto.internal.schedule;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;

/**
 * The search behind Auto: it is asked for candidates, and told their fitness in any order. It takes them from the arm
 * whose turn it is, and starts more strategies while the others wait. No point is handed out twice, unless a strategy
 * resamples.
 */
public final class Scheduler<G extends Gene<?, G>> {
    /** After so many batches in a row without a new point, an arm is passed over in this call. */
    private static final int MOST_IDLE_BATCHES = 4;

    /** A known point costs time too, so an arm that proposes nothing else must not keep the turn. */
    private static final double EFFORT_IF_KNOWN = 0.25;

    private final Context context;
    private final List<Arm> arms = new ArrayList<>();
    private final Set<Part> parts;
    private final Candidate.Validator<G> validator;
    private final Leftovers leftovers;
    private Turns turns = new Turns(0);
    private Gains gains = new Gains(0);
    private final List<List<Lane>> lanes = new ArrayList<>();
    private final Map<Long, Candidate<G>> pending = new HashMap<>();
    private @Nullable Lane latest;
    private boolean exhausted;

    /**
     * Creates a scheduler.
     *
     * @param parts those that may run
     * @param hasRules whether the engine keeps a rule that a random point would break
     */
    public Scheduler(
            Context context, List<Arm> arms, Set<Part> parts, Candidate.Validator<G> validator, boolean hasRules) {
        this.context = context;
        this.parts = parts;
        this.validator = validator;
        this.leftovers = new Leftovers(context, hasRules);
        add(arms, UnaryOperator.identity());
    }

    /** Adds arms, and changes those that it has. Their strategies go on. */
    public void add(List<Arm> more, UnaryOperator<Arm> change) {
        arms.replaceAll(change);
        more.stream().filter(arm -> parts.contains(arm.part())).forEach(arm -> {
            arms.add(arm);
            lanes.add(new ArrayList<>());
        });
        turns = new Turns(arms.size());
        gains = new Gains(arms.size());
    }

    /**
     * Returns new candidates, as far as the budget goes.
     *
     * @param least how many it tries to find, from as many strategies as that takes
     * @param most how many it may return, if one strategy asks for them at once
     */
    public List<Candidate<G>> ask(int least, int most) {
        List<Candidate<G>> candidates = new ArrayList<>();
        int[] idle = new int[arms.size()];
        while (candidates.size() < least) {
            double[] shares = shares(idle);
            // A batch gains nothing until it is whole, so one that is begun goes on.
            boolean goesOn = latest != null && latest.hasPointsLeft() && shares[latest.arm] > 0;
            int arm = goesOn ? requireNonNull(latest).arm : turns.next(shares);
            int room = (int) Math.min(most - candidates.size(), context.budget().remaining());
            if (arm < 0 || room == 0) {
                break;
            }
            latest = goesOn ? latest : laneOf(arm);
            int before = candidates.size();
            if (latest != null) {
                int wanted = (int) Math.ceil(shares[arm] / Arrays.stream(shares).sum() * least);
                int taken = handOut(latest, latest.take(room, wanted), candidates);
                double effort = Math.max(candidates.size() - before, EFFORT_IF_KNOWN * Math.max(1, taken));
                if (!goesOn) {
                    turns.begin(arm, shares);
                }
                turns.charge(arm, effort);
                gains.spend(arm, effort, context.budget().spent());
            }
            idle[arm] = candidates.size() > before ? 0 : latest == null ? MOST_IDLE_BATCHES : idle[arm] + 1;
        }
        return candidates;
    }

    private double[] shares(int[] idle) {
        double[] shares = new double[arms.size()];
        for (int arm = 0; arm < shares.length; arm++) {
            shares[arm] = arms.get(arm).weight().getAsDouble();
        }
        if (parts.contains(Part.SHARES)) {
            gains.share(shares, context.budget().spent());
        }
        for (int arm = 0; arm < shares.length; arm++) {
            shares[arm] = idle[arm] < MOST_IDLE_BATCHES ? shares[arm] : 0;
        }
        return shares;
    }

    /** Returns a strategy of an arm that is not waiting, or else a new one, or null. */
    private @Nullable Lane laneOf(int arm) {
        List<Lane> own = lanes.get(arm);
        own.removeIf(Lane::isOver);
        for (Lane lane : own) {
            if (!lane.isWaiting()) {
                return lane;
            }
        }
        Strategy strategy = arms.get(arm).start().apply(own.size());
        if (strategy != null) {
            own.add(new Lane(arm, strategy));
        }
        return strategy == null ? null : own.get(own.size() - 1);
    }

    /** Answers the places whose points are known or refused, adds the others' candidates, and returns their number. */
    private int handOut(Lane lane, List<Lane.Place> places, List<Candidate<G>> candidates) {
        boolean repeats = lane.strategy.resamples();
        List<Lane.Place> open = new ArrayList<>(places.size());
        List<double[]> points = new ArrayList<>(places.size());
        for (Lane.Place place : places) {
            double[] x = context.space().nearest(lane.point(place));
            if (repeats || !joinsAnEvaluation(place, x, context.space().key(x))) {
                open.add(place);
                points.add(x);
            }
        }
        List<@Nullable Candidate<G>> admitted =
                validator.admit(points, arms.get(lane.arm).part());
        for (int k = 0; k < open.size(); k++) {
            Candidate<G> candidate = admitted.get(k);
            if (candidate == null) {
                open.get(k).answer(Solution.refused(points.get(k)));
                continue;
            }
            candidate.key = context.space().key(candidate.x());
            if (repeats || !joinsAnEvaluation(open.get(k), candidate.x(), candidate.key)) {
                candidate.waiting.add(open.get(k));
                register(candidate, repeats, candidates);
            }
        }
        return places.size();
    }

    /** Lets a place have the result of an earlier evaluation of its point, and tells whether there is one. */
    private boolean joinsAnEvaluation(Lane.Place place, double[] x, long key) {
        Solution known = context.archive().known(x, key);
        Candidate<G> underWay = known == null ? pending.get(key) : null;
        if (known != null) {
            place.answer(known);
        } else if (underWay != null) {
            underWay.waiting.add(place);
        }
        return known != null || underWay != null;
    }

    private void register(Candidate<G> candidate, boolean repeat, List<Candidate<G>> candidates) {
        candidate.repeat = repeat;
        if (!repeat) {
            pending.put(candidate.key, candidate);
        }
        context.budget().addPending(1);
        candidates.add(candidate);
    }

    /** Returns up to so many candidates that no strategy has asked for, for when those have none. */
    public List<Candidate<G>> leftovers(int count) {
        List<Candidate<G>> candidates = new ArrayList<>();
        while (candidates.size() < count && context.budget().remaining() > 0) {
            double[] x = leftovers.next();
            if (x == null) {
                exhausted = context.budget().pending() == 0;
                break;
            }
            Candidate<G> candidate = validator.admit(List.of(x), Part.SAMPLE).get(0);
            if (candidate != null) {
                candidate.key = context.space().key(candidate.x());
                boolean isNew = context.archive().known(candidate.x(), candidate.key) == null
                        && !pending.containsKey(candidate.key);
                if (isNew || (leftovers.isRetrying() && context.archive().hasFailed(candidate.x()))) {
                    register(candidate, !isNew, candidates);
                    leftovers.noteAFind();
                }
            }
        }
        return candidates;
    }

    /** Tells whether every valid point has been evaluated. */
    public boolean isExhausted() {
        return exhausted;
    }

    /** Counts a candidate that no strategy has asked for as under way. */
    public void expect(Candidate<G> candidate) {
        candidate.key = context.space().key(candidate.x());
        register(candidate, false, new ArrayList<>());
    }

    /** Forgets a candidate that will not be evaluated. Its strategies take it as refused. */
    public void withdraw(Candidate<G> candidate) {
        release(candidate);
        candidate.waiting.forEach(place -> place.answer(Solution.refused(candidate.x())));
    }

    private void release(Candidate<G> candidate) {
        context.budget().addPending(-1);
        pending.remove(candidate.key, candidate);
    }

    /** Takes the fitness of a candidate, which is null if its evaluation has failed. */
    public void tell(Candidate<G> candidate, @Nullable Object fitness) {
        tell(candidate, candidate.x(), candidate.key, fitness);
    }

    /** Takes the fitness of a point that was evaluated in a candidate's place. */
    public void tell(Candidate<G> candidate, double[] x, long key, @Nullable Object fitness) {
        Archive archive = context.archive();
        release(candidate);
        Solution best = archive.best();
        // A repeat that a strategy wants is one of many draws, and the luckiest of those must not become the best.
        Solution solution = candidate.repeat && !candidate.waiting.isEmpty()
                ? archive.judge(x, fitness)
                : archive.add(x, key, fitness);
        if (candidate.waiting.isEmpty() && candidate.repeat) {
            leftovers.noteRetry(solution);
        } else if (!candidate.waiting.isEmpty()
                && best != null
                && !best.equals(archive.best())
                && !requireNonNull(solution.measures()).hasSeveralObjectives()) {
            Lane lane = candidate.waiting.get(0).lane();
            gains.gain(lane.arm, best.cost() - solution.cost(), lane.strategy.yardstick());
        }
        candidate.waiting.forEach(place -> place.answer(solution));
    }
}
