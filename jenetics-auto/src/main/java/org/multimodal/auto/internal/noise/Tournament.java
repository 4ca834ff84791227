package org.multimodal.auto.internal.noise;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.cma.CmaPopulation;
import org.multimodal.auto.internal.restart.Schedule;
import org.multimodal.auto.internal.restart.SubSearch;
import org.multimodal.auto.internal.space.Layout;
import org.multimodal.common.Constrained;
import org.multimodal.common.Point;
import org.multimodal.common.internal.evaluation.Gate;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.util.Numbers;

/**
 * The search for a fitness that is known to be noisy. One seeker after another starts, and challenges the champion when
 * it has settled. The seeker that holds the title goes on beside them, and alone towards the end. The last evaluations
 * all go to the champion's estimate.
 */
final class Tournament<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** Shares of the evaluations, relative to each other. */
    private static final double NEWCOMERS = 1;

    private static final double HOLDER = 0.4;
    private static final double ESTIMATE = 0.01;

    /** Parts of the budget: the end in which no newcomer starts, and the one for the estimate. */
    private static final double FINISH = 0.6;

    private static final double LAST_DRAWS = 0.01;

    /** Parts of the budget: when the noise is probed for skew, and with how many draws. */
    private static final double PROBE_AT = 0.2;

    private static final double PROBE = 0.03;

    /** A test may draw a point for this part of the evaluations so far. */
    private static final double TEST = 0.008;

    /** A seeker makes a new proposal whenever the evaluations have grown by this factor. */
    private static final double PROPOSAL_GAP = 1.4;

    /** The first population, as a multiple of the usual one, and the factor from each to the next. */
    private static final double FIRST_MULTIPLE = 4;

    private static final double GROWTH = 3;

    private final Sampler<G, C> sampler;
    private final Gate<G, C> gate;
    private final Run<G, C> run;
    private final Champion<G, C> champion;
    private final Schedule schedule;
    private final long budget;
    private final long first;
    private @Nullable Seeker holder;
    private @Nullable Seeker newcomer;

    /** The seeker that has proposed the champion. It is the holder once it has settled. */
    private @Nullable Seeker leader;

    private long proposedAt;
    private int launched;
    private double multiple = FIRST_MULTIPLE / GROWTH;
    private boolean ending;
    private boolean probed;
    private boolean averaging;
    private long longestStep;

    Tournament(Sampler<G, C> sampler, long[] start) {
        this.sampler = sampler;
        this.run = sampler.run();
        this.gate = run.gate();
        this.champion = new Champion<>(sampler);
        this.budget = gate.remaining();
        this.first = run.evaluations();
        this.schedule = new Schedule(run::evaluations);
        champion.challenge(start, false, 0);
        add(
                this::stepNewcomer,
                () -> NEWCOMERS,
                () -> newcomer != null || holder == null || gate.remaining() > FINISH * budget);
        add(this::stepHolder, () -> HOLDER, () -> holder != null);
        add(
                () -> champion.measure(run.workers()),
                () -> champion.isPromising() ? HOLDER : gate.hasBudget() ? ESTIMATE : 3 * ESTIMATE,
                () -> champion.point() != null);
    }

    private void add(Runnable step, DoubleSupplier share, BooleanSupplier ready) {
        schedule.add(
                new SubSearch() {
                    @Override
                    public List<Point> step() {
                        step.run();
                        return List.of();
                    }

                    @Override
                    public boolean isReady() {
                        return ready.getAsBoolean();
                    }
                },
                share);
    }

    void step() {
        long reserve = (long) Numbers.clamp(LAST_DRAWS * budget, Math.min(16, budget / 20.0), 1_000);
        if (!ending && gate.remaining() <= reserve + 2L * mostDraws() + 2L * run.workers() + 1.3 * longestStep) {
            ending = true;
            Stream.of(holder, newcomer).filter(Objects::nonNull).forEach(this::propose);
        } else if (ending && champion.point() != null) {
            champion.measure(Math.max(run.workers(), run.engine().populationSize()));
        } else if (isTimeToProbe()) {
            probe();
        } else {
            long before = run.evaluations();
            schedule.step();
            longestStep = Math.max(longestStep, run.evaluations() - before);
        }
    }

    /**
     * Ranks find the best median, which is the best mean only if the noise is symmetric. A small budget cannot tell,
     * and noise that fades towards the optimum does not mislead.
     */
    private boolean isTimeToProbe() {
        Phenotype<G, C> best = gate.best();
        long spent = run.evaluations() - first;
        return !probed
                && best != null
                && (best.fitness() instanceof Constrained
                        || (budget >= 1_000
                                && spent >= Math.min(PROBE_AT * budget, 5_000)
                                && Stream.of(holder, newcomer)
                                        .filter(Objects::nonNull)
                                        .noneMatch(Seeker::isNoiseFalling)));
    }

    private void probe() {
        probed = true;
        boolean constrained = requireNonNull(gate.best()).fitness() instanceof Constrained;
        averaging = champion.distrustsRanks(constrained ? 2 : (int) Math.min(400, PROBE * budget));
        if (averaging) {
            Stream.ofNullable(newcomer).forEach(this::propose);
            holder = null;
            leader = null;
            newcomer = launch();
        }
    }

    private int mostDraws() {
        return (int) Numbers.clamp(TEST * (run.evaluations() - first), 2, 400);
    }

    private void stepNewcomer() {
        Seeker seeker = newcomer != null ? newcomer : launch();
        newcomer = seeker;

        seeker.step();
        if (seeker.hasSettled()) {
            propose(seeker);
            newcomer = null;
        } else if (holder == null) {
            proposeIfDue(seeker);
        }
    }

    private void stepHolder() {
        requireNonNull(holder).step();
        proposeIfDue(holder);
    }

    private void proposeIfDue(Seeker seeker) {
        if (run.evaluations() - first >= PROPOSAL_GAP * proposedAt + 20) {
            proposedAt = run.evaluations() - first;
            boolean known = seeker.equals(leader);
            if (champion.challenge(seeker.proposal(), known, mostDraws() / 2)) {
                leader = seeker;
            }
        }
    }

    private void propose(Seeker seeker) {
        if (champion.challenge(seeker.proposal(), seeker.equals(leader), mostDraws())) {
            leader = seeker;
            holder = seeker;
        }
    }

    private Seeker launch() {
        Layout<G> layout = sampler.layout();
        long[] best = champion.point();
        int free = layout.free(slot -> true).length;
        boolean walks = !layout.permutations().isEmpty()
                ? launched % 2 == 0 || free == 0
                : !layout.isReal() && launched % 2 == 1;
        boolean opens = launched++ == 0;
        long affordable = Math.min(
                gate.remaining(),
                gate.hasBudget()
                        ? Long.MAX_VALUE
                        : 2 * run.evaluations() + 300L * layout.slots().size());
        if (walks) {
            return new NoisyAnnealer<>(
                    sampler, best != null ? best : sampler.anyPoint(), (long) (affordable * (free == 0 ? 0.9 : 0.4)));
        }
        return population(opens, affordable);
    }

    private Seeker population(boolean opens, long affordable) {
        Layout<G> layout = sampler.layout();
        long[] best = champion.point();
        int free = layout.free(slot -> true).length;
        int usual = CmaPopulation.usualSize(Math.max(1, free));
        multiple = Numbers.clamp(Math.min(GROWTH * multiple, affordable / (80.0 + 10 * free) / usual), 1, 100);
        int size = averaging
                ? 2 * usual
                : Math.max((int) (multiple * usual), run.workers() - Math.max(2, run.workers() / 12));
        int repeats = averaging ? (int) Numbers.clamp(affordable / (20.0 + 5 * free) / size / 2, 2, 1_000) : 1;
        boolean near = best != null && (opens || !layout.permutations().isEmpty());
        return new NoisyCma<>(
                sampler,
                near ? requireNonNull(best) : sampler.anyPoint(),
                deviation(opens, affordable / size),
                size,
                repeats);
    }

    /** A start that the user has given is likely near. And a wide start takes about 30 generations to close in. */
    private double deviation(boolean opens, long generations) {
        return opens && run.startPopulation().nonEmpty() ? 0.05 : generations < 30 ? 0.1 : 0.25;
    }
}
