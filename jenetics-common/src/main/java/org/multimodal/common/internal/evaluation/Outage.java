package org.multimodal.common.internal.evaluation;

/**
 * Tells a fitness function that has stopped working, as when its licence has run out, from one that fails at some
 * points or now and then. After many failures in a row, a point that has worked is evaluated again as a control.
 */
final class Outage {
    /** It doubles with each control that works, so that a search in a failing region pays for few. */
    private static final int FIRST_STREAK = 10;

    /** The chance at which a function that fails at random may be taken for broken, at each test. */
    private static final double FALSE_ALARM = 1e-6;

    private static final int MOST_CONTROLS = 100;

    private long suspicious = FIRST_STREAK;
    private long streak;

    /** These count up to the last success. */
    private long failures;

    private long successes;

    void note(boolean failed) {
        if (failed) {
            streak++;
            return;
        }
        suspicious *= isSuspected() ? 2 : 1;
        failures += streak;
        successes++;
        streak = 0;
    }

    boolean isSuspected() {
        return streak >= suspicious;
    }

    /** Returns how many controls must fail before chance is ruled out, by Laplace's estimate of the failure rate. */
    int controls() {
        double rate = (failures + 1.0) / (failures + successes + 2);
        return (int) Math.min(MOST_CONTROLS, Math.ceil(Math.log(FALSE_ALARM) / Math.log(rate)));
    }
}
