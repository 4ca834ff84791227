package org.multimodal.auto.internal.cma;

/**
 * Tells when a strategy has stopped getting anywhere. One lucky draw can stand as the best for long, so it is enough
 * that the average best or the average median of a stretch of generations beats that of all earlier stretches.
 */
final class Stagnation {
    private static final int IDLE_STRETCHES = 3;

    private final int stretch;
    private int generations;
    private double leaders;
    private double medians;
    private double leastLeaders = Double.POSITIVE_INFINITY;
    private double leastMedians = Double.POSITIVE_INFINITY;
    private int idleStretches;

    Stagnation(int dimension, int offspring) {
        this.stretch = 10 + 30 * dimension / offspring;
    }

    void record(double leader, double median) {
        leaders += leader / stretch;
        medians += median / stretch;
        if (++generations == stretch) {
            idleStretches = leaders < leastLeaders || medians < leastMedians ? 0 : idleStretches + 1;
            leastLeaders = leaders < leastLeaders ? leaders : leastLeaders;
            leastMedians = medians < leastMedians ? medians : leastMedians;
            generations = 0;
            leaders = 0;
            medians = 0;
        }
    }

    boolean isStagnant() {
        return idleStretches >= IDLE_STRETCHES;
    }
}
