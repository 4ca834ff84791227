package org.multimodal.auto.internal.noise;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.plan.Fact;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.schedule.Arm;
import org.multimodal.auto.internal.schedule.Budget;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.schedule.Strategies;
import org.multimodal.auto.internal.space.Enumeration;
import org.multimodal.auto.internal.strategy.Inequalities;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Ranking;

/**
 * The arms that {@code noisy()} adds. At first there is only a check. Once the gains have sunk into the noise,
 * strategies for noise start one after another, and they and the plain ones propose points to {@link Racing}. The
 * strategy whose point has won goes on. The last evaluations all go to the estimate. In a small space, {@link
 * Selection} takes the place of all that once each point has been tried.
 */
public final class Noise {
    /** Parts of the budget: the end in which no newcomer starts, and the one for the estimate. */
    private static final double FINISH = 0.6;

    private static final double LAST_DRAWS = 0.01;

    /**
     * Parts of the budget: when the noise is probed for skew, and with how many draws. A smaller budget cannot tell.
     */
    private static final double PROBE_AT = 0.2;

    private static final double PROBE = 0.03;
    private static final long LEAST_BUDGET_FOR_SKEW = 1_000;
    private static final long LEAST_BUDGET_FOR_FADING = 200;

    /** A test may draw a point for this part of the evaluations so far. */
    private static final double TEST = 0.008;

    /** Points are proposed whenever the evaluations have grown by this factor. */
    private static final double PROPOSAL_GAP = 1.3;

    /** A space is small if the budget has so many evaluations for each point, or else if it has few points. */
    private static final int DRAWS_PER_POINT = 3;

    private static final int FEW_POINTS = 100;

    private final Context context;
    private final Replicates replicates;
    private final boolean small;
    private final Budget budget;
    private final Ranking ranking;
    private final long total;
    private final NoiseCheck check;
    private final Outliers outliers;
    private final NoisyStarts starts;
    private final Supplier<double @Nullable []> favourite;
    private @Nullable Racing racing;
    private @Nullable NoisyStrategy newcomer;
    private @Nullable Selection selection;

    /** Whether another batch of the selection is wanted, even though one is under way. */
    private boolean starved;

    /**
     * The strategy that has proposed the incumbent, or null for the plain ones, and the last that has won when settled.
     */
    private @Nullable NoisyStrategy leader;

    private @Nullable NoisyStrategy winner;
    private @Nullable Solution proposed;
    private long proposedAt;
    private boolean probed;
    private boolean averaging;
    private boolean ending;

    /**
     * The supplier gives the point that a model believes best, while one is at work. A model needs no repeated draws.
     */
    public Noise(
            Context context,
            Ranking ranking,
            Replicates replicates,
            boolean hasRules,
            Supplier<double @Nullable []> favourite) {
        this.replicates = replicates;
        this.favourite = favourite;
        this.context = context;
        this.budget = context.budget();
        this.ranking = ranking;
        this.total = budget.remaining();
        this.check = new NoiseCheck(context, ranking, replicates);
        this.outliers = new Outliers(context, replicates);
        this.starts = new NoisyStarts(context, ranking, hasRules);
        double affordable = budget.isLimited() ? (double) total / DRAWS_PER_POINT : FEW_POINTS;
        this.small =
                !hasRules && new Enumeration(context.space()).size() <= Math.min(affordable, replicates.capacity());
    }

    /** Goes on with repeats, since no new point is left. */
    public void repeat() {
        Solution best = context.archive().best();
        if (replicates.isWhole()) {
            selection = selection != null ? selection : new Selection(context, ranking, replicates, lastDraws());
            budget.reserve(0);
            starved = true;
        } else if (best != null) {
            beginAt(best.x());
        }
    }

    /** Goes over to the strategies for noise, with a first incumbent. */
    public void beginAt(double[] x) {
        if (racing == null) {
            racing = new Racing(
                    context,
                    ranking,
                    x,
                    check.draws().stream()
                            .filter(draw -> Arrays.equals(draw.x(), x))
                            .toList());
            if (budget.remaining() >= LEAST_BUDGET_FOR_FADING) {
                racing.probeForFading();
            }
        }
    }

    public void addTo(Strategies strategies) {
        strategies.note(Fact.NOISY, () -> true);
        strategies.note(Fact.IN_THE_NOISE, () -> racing != null);
        strategies.note(Fact.FADING_NOISE, () -> racing != null && racing.fades());
        strategies.note(Fact.CLOSING, () -> ending || selection != null);
        strategies.add(Part.REPEATS, new Arm(() -> racing != null || isUrgent(), this::isUrgent, this::repeats));
        strategies.add(
                Part.NOISY_STARTS,
                Arm.single(
                        () -> racing != null
                                && (newcomer != null || winner == null || budget.remaining() > FINISH * total),
                        this::stepOfTheNewcomer));
        strategies.add(
                Part.NOISY_WINNER, Arm.single(() -> winner != null, () -> step(requireNonNull(winner), () -> {})));
    }

    private boolean isUrgent() {
        return ending
                || selection != null
                || outliers.isDue()
                || (racing == null ? check.isDue() : racing.isBusy() || racing.isPromising());
    }

    /** A journal cannot tell which of two batches under way a point's draw belongs to, so a run has one at a time. */
    private @Nullable Strategy repeats(int running) {
        boolean due = running == 0 || (selection != null && starved);
        starved = false;
        if (!due || selection != null) {
            return due ? requireNonNull(selection).batch() : null;
        }
        if (!ending && outliers.isDue()) {
            return outliers.batch();
        }
        Strategy draws = racing == null ? check : racing;
        return Strategy.onceMore(wanted -> new Strategy.Batch(draws.ask(wanted), draws::tell), null);
    }

    /** Brings the plan up to date. Call this before each time that the scheduler is asked. */
    public void update() {
        Solution best = context.archive().best();
        if (ending || best == null || selection != null) {
            return;
        }
        if (isRacingDue()) {
            beginAt(check.draws().get(0).x());
        }
        budget.reserve(reserve());
        if (budget.remaining() == 0 && budget.pending() == 0) {
            end(best);
        } else if (racing != null && !racing.isBusy()) {
            probeIfDue(racing, best);
            if (budget.spent() >= PROPOSAL_GAP * proposedAt + 20) {
                proposedAt = budget.spent();
                proposeAll(best, mostDraws() / 2);
            }
        }
    }

    private boolean isRacingDue() {
        return !small && check.hasStalled() && check.isBetweenIterations() && favourite.get() == null;
    }

    /** Returns the evaluations for the last tests and for the estimate. */
    private long reserve() {
        if (racing == null && !check.isNoisy()) {
            return check.trustsTheBest() ? 0 : 1;
        }
        return lastDraws() + (racing == null ? 0 : 3L * mostDraws());
    }

    private long lastDraws() {
        return (long) Numbers.clamp(LAST_DRAWS * total, Math.min(16, 1 + total / 20.0), 1_000);
    }

    private void end(Solution best) {
        ending = true;
        budget.reserve(0);
        if (racing == null && check.isNoisy()) {
            double[] byMeans = replicates.best(null).map(Map.Entry::getKey).orElse(best.x());
            beginAt(Objects.requireNonNullElse(favourite.get(), byMeans));
        } else if (racing != null) {
            proposeAll(best, mostDraws());
        }
    }

    /** Ranks find the best median, which is the best mean only if the noise is symmetric. */
    private void probeIfDue(Racing race, Solution best) {
        boolean constrained = Inequalities.of(best) != null && context.archive().limitsBind();
        boolean due = total >= LEAST_BUDGET_FOR_SKEW
                && budget.spent() >= Math.min(PROBE_AT * total, 5_000)
                && searches().noneMatch(NoisyStrategy::isNoiseFalling);
        if (!probed && (constrained || due)) {
            probed = true;
            race.probeForSkew(constrained ? 2 : (int) Math.min(400, PROBE * total), () -> {
                Stream.ofNullable(newcomer).forEach(last -> propose(last, mostDraws(), false));
                averaging = true;
                winner = null;
                leader = null;
                newcomer = null;
            });
        }
    }

    private Stream<NoisyStrategy> searches() {
        return Stream.of(winner, newcomer).filter(Objects::nonNull);
    }

    private int mostDraws() {
        return (int) Numbers.clamp(TEST * budget.spent(), 2, 400);
    }

    private void proposeAll(Solution best, int most) {
        // Under skewed noise the luckiest draw lies where the median is best, and would only win a race by luck again.
        if (!best.equals(proposed) && (!averaging || Inequalities.of(best) != null)) {
            proposed = best;
            requireNonNull(racing).add(new Racing.Challenge(best.x(), false, most, () -> leader = null));
        }
        searches()
                .filter(search -> ending || winner == null || search.equals(winner))
                .forEach(search -> propose(search, most, false));
    }

    private void propose(NoisyStrategy search, int most, boolean settled) {
        requireNonNull(racing).add(new Racing.Challenge(search.proposal(), search.equals(leader), most, () -> {
            leader = search;
            winner = settled ? search : winner;
        }));
    }

    private Strategy stepOfTheNewcomer() {
        NoisyStrategy search =
                newcomer != null ? newcomer : starts.next(requireNonNull(racing).point(), averaging);
        newcomer = search;
        return step(search, () -> {
            if (search.hasSettled() && search.equals(newcomer)) {
                propose(search, mostDraws(), true);
                newcomer = null;
            }
        });
    }

    /** Returns the next batch of a strategy, which may pass from one arm to another between two of them. */
    private Strategy step(NoisyStrategy search, Runnable then) {
        return Strategy.onceMore(
                wanted -> new Strategy.Batch(search.ask(wanted), solutions -> {
                    search.tell(solutions);
                    then.run();
                }),
                search);
    }
}
