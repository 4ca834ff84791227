package org.multimodal.benchmarks.measure;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Summaries of a figure over runs. */
public final class Statistics {
    private Statistics() {}

    public static <T> DescriptiveStatistics of(List<T> runs, ToDoubleFunction<? super T> figure) {
        return new DescriptiveStatistics(runs.stream().mapToDouble(figure).toArray());
    }

    public static <T> double mean(List<T> runs, ToDoubleFunction<? super T> figure) {
        return of(runs, figure).getMean();
    }

    public static <T> double median(List<T> runs, ToDoubleFunction<? super T> figure) {
        return of(runs, figure).getPercentile(50);
    }

    /** Returns the percentage of solved runs and their mean evaluations, as the papers' tables give them. */
    public static String success(List<Trial> trials) {
        List<Trial> solved = solved(trials);
        double percentage = 100.0 * solved.size() / trials.size();
        return solved.isEmpty()
                ? "0"
                : Table.format(
                        trials.size() > 100 ? "%.1f / %,.0f" : "%.0f / %,.0f",
                        percentage,
                        mean(solved, Trial::evaluations));
    }

    public static List<Trial> solved(List<Trial> trials) {
        return trials.stream().filter(Trial::isSolved).toList();
    }

    /** Returns half the 95% interval of the solved runs, from the binomial variance of each problem's so many runs. */
    public static double marginOfSolved(List<Trial> trials, int each) {
        double variance = 0;
        for (int first = 0; first < trials.size(); first += each) {
            double rate = (double) solved(trials.subList(first, first + each)).size() / each;
            variance += each * rate * (1 - rate) * each / Math.max(1, each - 1);
        }
        return 1.96 * Math.sqrt(variance);
    }
}
