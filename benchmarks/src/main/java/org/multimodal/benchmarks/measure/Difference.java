package org.multimodal.benchmarks.measure;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * By how much one search scores above another on the same tasks and seeds.
 *
 * @param margin half the 95% interval of the mean, which is infinite for a single pair
 */
public record Difference(double mean, double margin) {
    private record Key(String task, long seed) {}

    /**
     * Pairs each run with the baseline's run of the same task and seed. The interval is for other seeds on these very
     * tasks, so only the variance within each task counts. With one seed there is none, and the wider variance between
     * the tasks stands in for it.
     *
     * @throws IllegalArgumentException if the baseline lacks one of the runs
     */
    public static Difference of(Scores scores, Scores baseline) {
        Map<Key, Double> partners = new HashMap<>();
        baseline.runs().forEach(run -> partners.put(new Key(run.task(), run.seed()), run.score()));
        SummaryStatistics all = new SummaryStatistics();
        Map<String, SummaryStatistics> tasks = new LinkedHashMap<>();
        for (Scores.Run run : scores.runs()) {
            Double partner = partners.get(new Key(run.task(), run.seed()));
            if (partner == null) {
                throw new IllegalArgumentException(
                        "The baseline has no run of %s with seed %d.".formatted(run.task(), run.seed()));
            }
            all.addValue(run.score() - partner);
            tasks.computeIfAbsent(run.task(), task -> new SummaryStatistics()).addValue(run.score() - partner);
        }
        if (all.getN() < 2) {
            return new Difference(all.getMean(), Double.POSITIVE_INFINITY);
        }
        boolean repeated = tasks.values().stream().allMatch(task -> task.getN() > 1);
        return new Difference(all.getMean(), marginOfSum(repeated ? tasks.values() : List.of(all)) / all.getN());
    }

    /** Uses Student's distribution with the degrees of freedom of Welch and Satterthwaite. */
    private static double marginOfSum(Collection<SummaryStatistics> strata) {
        double variance = 0;
        double squares = 0;
        for (SummaryStatistics stratum : strata) {
            double part = (double) stratum.getN() * stratum.getVariance();
            variance += part;
            squares += part * part / (double) (stratum.getN() - 1);
        }
        return squares == 0
                ? 0
                : new TDistribution(variance * variance / squares).inverseCumulativeProbability(0.975)
                        * Math.sqrt(variance);
    }

    /** Tells whether the interval excludes 0. */
    public boolean isClear() {
        return Math.abs(mean) > margin;
    }
}
