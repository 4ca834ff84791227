package org.multimodal.auto.internal.annealing;

import org.multimodal.auto.internal.schedule.Budget;
import org.multimodal.common.internal.util.Numbers;

/** The plan of the annealing runs. The first is a plain descent, later ones grow, and the last takes what is left. */
final class Cooling {
    /** The second run has so many evaluations for each root of the neighbours, and each later one a multiple. */
    private static final double SECOND_RUN = 200;

    private static final double GROWTH = 3;

    /** A sweep is as many evaluations as a solution has neighbours. */
    private static final double MAX_SWEEPS = 1e5;

    /** A run first accepts this share of the worse moves for each of its sweeps, up to a limit. */
    private static final double FIRST_SHARE = 0.002;

    private static final double HOTTEST = 0.1;

    /** It last accepts so many worse moves in a sweep. */
    private static final double LAST_ACCEPTED = 0.05;

    private final Budget budget;

    /** About how many neighbours a solution has. */
    private final double neighbours;

    private int runs;
    private double length;
    private double spent;
    private double idle;
    private double first;
    private double last;
    private long startedAt;
    private boolean isLast;

    Cooling(Budget budget, double neighbours) {
        this.budget = budget;
        this.neighbours = neighbours;
        this.length = SECOND_RUN * Math.sqrt(neighbours) / GROWTH;
    }

    /** Counts effort, in evaluations. */
    void spend(double effort) {
        spent += effort;
        idle += effort;
    }

    void noteChange() {
        idle = 0;
    }

    /** Returns the share of the worse moves to accept now. */
    double share() {
        return runs == 0 ? 0 : first * Math.pow(last / first, Math.min(1, progress()));
    }

    private double progress() {
        long done = budget.spent() - startedAt;
        return isLast ? (double) done / (done + budget.remaining()) : spent / length;
    }

    boolean isHot() {
        return runs > 0;
    }

    boolean isOver() {
        return (runs > 0 && progress() >= 1) || idle > (runs == 0 ? 1 : 4) * neighbours + 20;
    }

    /** Tells whether the run is hot and long enough to need no good start. */
    boolean isThorough() {
        return first >= HOTTEST;
    }

    void next() {
        // The other strategies have spent a part of the budget meanwhile, and will go on doing so.
        double pace = Numbers.clamp((budget.spent() - startedAt) / spent, 0.2, 4);
        runs++;
        length = Math.min(GROWTH * length, MAX_SWEEPS * neighbours);
        isLast = budget.isLimited() && budget.remaining() < (1 + GROWTH / 2) * length * pace;
        double sweeps = (isLast ? budget.remaining() / pace : length) / neighbours;
        first = Numbers.clamp(FIRST_SHARE * sweeps, 1e-6, HOTTEST);
        last = Math.min(first / 10, LAST_ACCEPTED / neighbours);
        startedAt = budget.spent();
        spent = 0;
        idle = 0;
    }
}
