package org.multimodal.auto.internal.noise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.util.Ranking;

/** The draws of each of the latest points, whoever has asked for them. */
public final class Replicates {
    /** A search keeps so many points, or fewer if they have more than so many values in all. */
    private static final int MOST_POINTS = 1_024;

    private static final int MOST_VALUES = 1_000_000;

    /** A draw within so many standard deviations is no outlier. */
    private static final double ORDINARY = 3;

    /** Noise whose size differs by this factor between points is a factor on the error. */
    private static final double FADED = 100;

    /** A yes-or-no fitness has so many values, and its draws often agree by chance. */
    private static final int FEW_VALUES = 2;

    private final Space<?> space;
    private final Ranking ranking;
    private final int capacity;

    /** By the keys of their points, with the one that was drawn last at the end. */
    private final Map<Long, Tally> tallies = new LinkedHashMap<>();

    /** The first distinct values of the fitness, until they are more than few. */
    private final Set<Object> values = new HashSet<>();

    private boolean whole = true;
    private boolean varies;

    /** Creates a store that keeps so many points. */
    public Replicates(Space<?> space, Ranking ranking, int capacity) {
        this.space = space;
        this.ranking = ranking;
        this.capacity = capacity;
    }

    /** Returns a store whose memory is bounded. */
    public static Replicates ofTheLatest(Space<?> space, Ranking ranking) {
        return new Replicates(space, ranking, Math.min(MOST_POINTS, MOST_VALUES / space.dimension()));
    }

    /** Takes a draw, which is null if it has failed. */
    public void add(double[] x, @Nullable Object fitness) {
        Tally tally = renew(x);
        tally.add(fitness);
        varies |= tally.varies();
        if (fitness != null && !Ranking.isNaN(fitness) && values.size() <= FEW_VALUES) {
            values.add(fitness);
        }
    }

    /** Notes a point that is about to be drawn. */
    public void expect(double[] x) {
        renew(x);
    }

    private Tally renew(double[] x) {
        long key = space.key(x);
        Tally earlier = tallies.remove(key);
        Tally tally = earlier != null ? earlier : new Tally(x);
        tallies.put(key, tally);
        if (tallies.size() > capacity) {
            tallies.remove(tallies.keySet().iterator().next());
            whole = false;
        }
        return tally;
    }

    int capacity() {
        return capacity;
    }

    /** Tells whether it has forgotten no point. */
    boolean isWhole() {
        return whole;
    }

    /** Tells whether two draws of any point have differed. */
    boolean varies() {
        return varies;
    }

    /** Tells whether all repeats have agreed, and that is no likely chance. */
    public boolean seemExact() {
        return !varies && values.size() > FEW_VALUES;
    }

    /**
     * Returns a mean with an honest error. Its own few draws may lack a rare loss, so it allows for the greatest
     * outlier among the repeats of any point. An error of 0 becomes unknown, unless the fitness seems exact.
     */
    public Mean<Object> withHonestError(Mean<Object> draws) {
        double level = draws.objective();
        double explained = ORDINARY * draws.deviation();
        boolean fades = fades(level, explained);
        double outlier = drawnAtLeast(2).stream()
                .filter(tally -> tally.varies() && (!fades || tally.distanceTo(level) == 0))
                .mapToDouble(tally -> tally.outlierAt(level))
                .reduce(0, Math::max);
        double excess = Math.sqrt(Math.max(0, outlier * outlier - explained * explained));
        return draws.allowingFor(excess == 0 && explained == 0 && !seemExact() ? Double.NaN : excess);
    }

    /**
     * Tells whether the noise is a factor on the error, so that poor points say nothing of the best. Most of them then
     * scatter far more than that does, and by very different amounts, unlike points that have met the same loss.
     */
    private boolean fades(double level, double scatter) {
        double[] ranges = drawnAtLeast(2).stream()
                .filter(tally -> tally.distanceTo(level) > scatter)
                .mapToDouble(Tally::range)
                .toArray();
        DoubleSummaryStatistics wider = Arrays.stream(ranges)
                .filter(range -> range > ORDINARY * scatter)
                .summaryStatistics();
        return 2 * wider.getCount() > ranges.length && wider.getMax() > FADED * wider.getMin();
    }

    List<Tally> all() {
        return List.copyOf(tallies.values());
    }

    private List<Tally> drawnAtLeast(long times) {
        return tallies.values().stream().filter(tally -> tally.count() >= times).toList();
    }

    /** Returns the scatter of the draws around the means of their points. */
    Mean<Object> scatter() {
        return Mean.pooled(drawnAtLeast(2).stream().map(Tally::mean).toList());
    }

    /**
     * Returns the best point by its mean, with its draws. A mean of few draws must lead by more than luck explains.
     *
     * @param favourite a point that gives way only to a better mean of as many draws, or to one that is clearly better
     */
    public Optional<Map.Entry<double[], Mean<Object>>> best(double @Nullable [] favourite) {
        ToDoubleFunction<Tally> cautious = costWithoutLuck();
        Tally held = favourite == null ? null : tallies.get(space.key(favourite));
        return drawnAtLeast(1).stream()
                .filter(rival -> held == null
                        || held.count() == 0
                        || (rival.count() >= held.count() ? rival.mean().cost(ranking) : cautious.applyAsDouble(rival))
                                <= held.mean().cost(ranking))
                .min(Comparator.comparingDouble(cautious).thenComparingLong(tally -> -tally.count()))
                .map(best -> Map.entry(best.x, best.mean()));
    }

    /** The luckiest of k equal points is ahead by about sqrt(2 ln k) standard errors. */
    private ToDoubleFunction<Tally> costWithoutLuck() {
        Mean<Object> scatter = scatter();
        double singles = Math.sqrt(2 * Math.log1p(drawnAtLeast(1).size()));
        double repeated = Math.sqrt(2 * Math.log1p(drawnAtLeast(2).size()));
        return tally -> tally.mean().scatteringLike(scatter).cost(ranking, tally.count() == 1 ? singles : repeated);
    }
}
