package org.multimodal.auto.internal.schedule;

import io.jenetics.Gene;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.run.Contribution;

/**
 * The search behind Auto: it is asked for candidates, and told their fitness in any order. It takes them from the arm
 * whose turn it is, and starts more strategies while the others wait. No point is handed out twice, unless a strategy
 * resamples.
 */
public final class Scheduler<G extends Gene<?, G>> {
    private final Context context;
    private final Agenda agenda;
    private final Candidate.Validator<G> validator;
    private final Leftovers leftovers;
    private final Map<Long, Candidate<G>> pending = new HashMap<>();
    private final Map<Part, Contribution> contributions = new EnumMap<>(Part.class);
    private boolean exhausted;

    /** The flag tells whether the engine keeps a rule that a random point would break. */
    public Scheduler(Context context, Strategies strategies, Candidate.Validator<G> validator, boolean hasRules) {
        this.context = context;
        this.agenda = new Agenda(context.budget(), strategies::plan, strategies::arm);
        this.validator = validator;
        this.leftovers = new Leftovers(context, hasRules);
    }

    /**
     * Returns new candidates, as far as the budget goes.
     *
     * @param least how many it tries to find, from as many strategies as that takes
     * @param most how many it may return, if one strategy asks for them at once
     */
    public List<Candidate<G>> ask(int least, int most) {
        List<Candidate<G>> candidates = new ArrayList<>();
        agenda.begin();
        while (candidates.size() < least && context.budget().remaining() > 0) {
            Lane lane = agenda.next();
            if (lane == null) {
                break;
            }
            int before = candidates.size();
            int room = (int) Math.min(most - before, context.budget().remaining());
            List<Lane.Place> places = lane.take(room, agenda.due(lane, least));
            handOut(lane, places, candidates);
            agenda.charge(lane, places.size(), candidates.size() - before);
        }
        return candidates;
    }

    /** Answers the places whose points are known or refused, and adds the others' candidates. */
    private void handOut(Lane lane, List<Lane.Place> places, List<Candidate<G>> candidates) {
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
        List<@Nullable Candidate<G>> admitted = validator.admit(points, lane.part);
        for (int k = 0; k < open.size(); k++) {
            Candidate<G> candidate = admitted.get(k);
            if (candidate == null) {
                open.get(k).answer(Solution.refused(points.get(k)));
                continue;
            }
            candidate.key = context.space().key(candidate.x());
            if (repeats || !joinsAnEvaluation(open.get(k), candidate.x(), candidate.key)) {
                candidate.waiting.add(open.get(k));
                candidate.source = lane.part;
                register(candidate, repeats, candidates);
            }
        }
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
                    candidate.source = Part.SAMPLE;
                    register(candidate, !isNew, candidates);
                    leftovers.noteAFind();
                }
            }
        }
        return candidates;
    }

    /** Returns what each strategy has spent and gained. */
    public Collection<Contribution> contributions() {
        return contributions.values();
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
        // A repeat that a strategy wants is one of many draws, and the luckiest of those must not become the best.
        Solution solution = candidate.repeat && !candidate.waiting.isEmpty()
                ? archive.judge(x, fitness)
                : archive.add(x, key, fitness);
        double gain = candidate.repeat && !candidate.waiting.isEmpty() ? 0 : archive.lastGain();
        if (candidate.source != null) {
            contributions.compute(
                    candidate.source,
                    (part, so) -> (so != null ? so : new Contribution(part.toString(), 0, 0, 0)).plus(gain));
        }
        if (candidate.waiting.isEmpty() && candidate.repeat) {
            leftovers.noteRetry(solution);
        } else if (!candidate.waiting.isEmpty() && gain != 0) {
            Lane lane = candidate.waiting.get(0).lane();
            agenda.shares.gain(lane.part, gain, lane.strategy.yardstick());
        }
        candidate.waiting.forEach(place -> place.answer(solution));
    }
}
