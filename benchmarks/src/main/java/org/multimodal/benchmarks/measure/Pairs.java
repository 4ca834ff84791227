package org.multimodal.benchmarks.measure;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * Runs of two searches on the same problems and seeds. A run wins if it alone is solved, or if neither is and it ends
 * lower by more than a millionth.
 */
public record Pairs(int wins, int losses) {
    private static final double SAME = 1e-6;

    public static Pairs of(List<Trial> ours, List<Trial> theirs) {
        return ofErrors(errors(ours), errors(theirs));
    }

    /** Compares the runs' distances from the optimum. */
    public static Pairs ofErrors(List<Double> ours, List<Double> theirs) {
        return new Pairs(countWins(ours, theirs), countWins(theirs, ours));
    }

    private static List<Double> errors(List<Trial> trials) {
        return trials.stream()
                .map(trial -> trial.isSolved() ? 0 : trial.error())
                .toList();
    }

    private static int countWins(List<Double> these, List<Double> those) {
        return (int) IntStream.range(0, these.size())
                .filter(k -> these.get(k) < those.get(k) - SAME * Math.abs(those.get(k)))
                .count();
    }

    /** Returns the chance of a split at least this uneven between equal searches: the two-sided sign test. */
    public double chance() {
        return Math.min(
                1, 2 * new BinomialDistribution(wins + losses, 0.5).cumulativeProbability(Math.min(wins, losses)));
    }

    @Override
    public String toString() {
        return wins + " : " + losses;
    }
}
