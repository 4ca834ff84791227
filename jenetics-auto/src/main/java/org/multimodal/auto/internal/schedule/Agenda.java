package org.multimodal.auto.internal.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.plan.Row;
import org.multimodal.auto.internal.plan.Stage;
import org.multimodal.auto.internal.strategy.Strategy;

/** Follows a plan: it says whose turn it is, and keeps the strategies that are under way. */
final class Agenda {
    /** After so many batches in a row without a new point, a strategy is passed over in this request. */
    private static final int MOST_IDLE_BATCHES = 4;

    /** A known point costs time too, so a strategy that proposes nothing else must not keep the turn. */
    private static final double EFFORT_IF_KNOWN = 0.25;

    private static final List<Part> PARTS = List.of(Part.values());

    final Shares shares = new Shares();

    private final Budget budget;
    private final long start;
    private final Supplier<Plan> plans;
    private final Function<Part, Arm> arms;
    private final Turns turns = new Turns(PARTS.size());
    private final Map<Part, List<Lane>> lanes = new EnumMap<>(Part.class);
    private final int[] idle = new int[PARTS.size()];
    private final double[] now = new double[PARTS.size()];
    private @Nullable Plan plan;
    private @Nullable Stage stage;
    private @Nullable Lane latest;

    Agenda(Budget budget, Supplier<Plan> plans, Function<Part, Arm> arms) {
        this.budget = budget;
        this.start = budget.spent();
        this.plans = plans;
        this.arms = arms;
    }

    /** Begins a request for candidates. */
    void begin() {
        Plan next = plans.get();
        if (!next.equals(plan)) {
            shares.forgetPromises();
        }
        plan = next;
        Arrays.fill(idle, 0);
    }

    /** Returns the lane whose turn it is, or null if no strategy has a point now. */
    @Nullable
    Lane next() {
        while (findShares(requireNonNull(plan))) {
            // A batch or a gradient gains nothing until it is whole, so one that is begun goes on.
            if (latest != null && latest.isUnfinished() && now[latest.part.index()] > 0) {
                return latest;
            }
            Part part = PARTS.get(turns.next(now));
            latest = laneOf(part);
            if (latest != null) {
                turns.begin(part.index(), now);
                if (stage == null) {
                    shares.note(part, latest.strategy.search());
                }
                return latest;
            }
            idle[part.index()] = MOST_IDLE_BATCHES;
        }
        return null;
    }

    /** Returns how many of some points are a lane's due in this turn. */
    int due(Lane lane, int points) {
        return (int) Math.ceil(now[lane.part.index()] / Arrays.stream(now).sum() * points);
    }

    /** Ends a turn in which a lane has proposed some points, of which so many were new. */
    void charge(Lane lane, int points, int fresh) {
        double effort = Math.max(fresh, EFFORT_IF_KNOWN * Math.max(1, points));
        turns.charge(lane.part.index(), effort);
        shares.spend(lane.part, effort, budget.spent());
        idle[lane.part.index()] = fresh > 0 ? 0 : idle[lane.part.index()] + 1;
    }

    /** Sets the shares of the first table that holds, and tells whether any of its strategies has work. */
    private boolean findShares(Plan current) {
        stage = leading(current);
        Arrays.fill(now, 0);
        boolean any = stage != null;
        for (Row row : stage != null ? stage.beside() : current.rows()) {
            if (hasWork(row.part())) {
                now[row.part().index()] += row.share();
                any = true;
            }
        }
        if (stage != null) {
            now[stage.lead().index()] = 1;
        }
        shares.adapt(now, budget.spent(), stage == null);
        return any;
    }

    private @Nullable Stage leading(Plan current) {
        for (Stage first : current.opening()) {
            if (budget.spent() - start < first.evaluations()
                    && hasWork(first.lead())
                    && arms.apply(first.lead()).opens().getAsBoolean()) {
                return first;
            }
        }
        for (Stage last : current.ending()) {
            if (budget.remaining() <= last.evaluations() && hasWork(last.lead())) {
                return last;
            }
        }
        return null;
    }

    private boolean hasWork(Part part) {
        return idle[part.index()] < MOST_IDLE_BATCHES
                && arms.apply(part).isReady().getAsBoolean();
    }

    /** Returns a strategy of a part that is not waiting, or else a new one, or null. */
    private @Nullable Lane laneOf(Part part) {
        List<Lane> own = lanes.computeIfAbsent(part, none -> new ArrayList<>());
        own.removeIf(Lane::isOver);
        for (Lane lane : own) {
            if (!lane.isWaiting()) {
                return lane;
            }
        }
        Strategy strategy = arms.apply(part).start().apply(own.size());
        if (strategy != null) {
            own.add(new Lane(part, strategy));
        }
        return strategy == null ? null : own.get(own.size() - 1);
    }
}
