package org.multimodal.auto.internal.noise;

/**
 * Tells whether the noise keeps its size. Noise that is a factor on the error does not: it falls as a search closes in,
 * and grows if the search widens.
 */
final class NoiseLevel {
    /** The size is a geometric mean over about so many repeats, and has changed when it moves by this factor. */
    private static final int MEMORY = 30;

    private static final double CHANGE = 3;

    /** It is steady after so many generations, and then so many times those up to its last change. */
    private static final int LEAST_GENERATIONS = 12;

    private static final double PATIENCE = 1.5;

    private double logarithm;
    private double mark;
    private int repeats;
    private int generations;
    private int changedIn;
    private boolean fell;

    /** Takes the differences between a generation's repeats and their first draws. */
    void record(double... differences) {
        generations++;
        for (double difference : differences) {
            if (difference != 0 && Double.isFinite(difference)) {
                logarithm += (Math.log(Math.abs(difference)) - logarithm) / Math.min(MEMORY, ++repeats);
            }
        }
        boolean changed = repeats > MEMORY / 2 && Math.abs(logarithm - mark) > Math.log(CHANGE);
        changedIn = changed ? generations : changedIn;
        fell = changed ? logarithm < mark : fell;
        mark = changed || repeats <= MEMORY / 2 ? logarithm : mark;
    }

    boolean isSteady() {
        return generations >= LEAST_GENERATIONS + PATIENCE * changedIn;
    }

    boolean isFalling() {
        return fell && !isSteady();
    }
}
