package org.multimodal.bipop.internal;

import io.jenetics.DoubleGene;
import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.Event.StateChanged.State;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;

/** The paper's monitor. It restarts the explorer, starts and drops the exploiter, and shares the time between them. */
public final class Monitor<G extends Gene<?, G>, C extends Comparable<? super C>> implements Search<G, C> {
    private final Run<G, C> run;
    private final Demes<G, C> demes;
    private final Options<G, C> options;
    private Deme<G, C> explorer;
    private Stall<C> stall;
    private @Nullable Deme<G, C> exploiter;
    private Deme<G, C> active;
    /** The paper's r. */
    private int restarts;
    /** The generations that the explorer is owed. */
    private double credit;

    private Monitor(Run<G, C> run, Demes<G, C> demes, Options<G, C> options) {
        this.run = run;
        this.demes = demes;
        this.options = options;
        this.explorer = demes.explorer();
        this.stall = watch(explorer);
        this.active = explorer;
    }

    /** Starts the search. The encoding is null unless the genotypes are real variables of a fixed shape. */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> Monitor<G, C> start(
            Run<G, C> run, @Nullable Encoding encoding, Options<G, C> options) {
        return new Monitor<>(run, demes(run, encoding, options), options);
    }

    @SuppressWarnings("unchecked") // There is an encoding only if G is DoubleGene.
    private static <G extends Gene<?, G>, C extends Comparable<? super C>> Demes<G, C> demes(
            Run<G, C> run, @Nullable Encoding encoding, Options<G, C> options) {
        return encoding == null
                ? new EngineDemes<>(
                        run, options.exploiterEngine(), run.startPopulation().asList())
                : (Demes<G, C>)
                        RealDemes.ifNumeric((Run<DoubleGene, C>) run, encoding, (Options<DoubleGene, C>) options);
    }

    @Override
    public void step() {
        if (exploiter != null && !exploiter.isExhausted() && !isExplorersTurn()) {
            active = exploiter;
            exploiter.evolve();
            return;
        }
        explorer.evolve();
        stall.record(explorer.best());
        Phenotype<G, C> best = explorer.best();
        if (exploiter != null && best != null && run.ranking().isBetter(best, exploiter.best())) {
            exploiter.saveOptimum();
            exploiter = null;
            run.emit(new Event.StateChanged<>(run.evaluations(), State.EXPLORING));
        }
        Options.Rule rule = options.restartRule();
        if (rule == null ? explorer.isStalled() || canHandOver() : stall.length() >= rule.generations()) {
            restart();
        }
        active = explorer;
    }

    /** A leading explorer leaves the refinement to the exploiter, unless that would get no time. */
    private boolean canHandOver() {
        return exploiter == null && options.share(0) < 1 && explorer.hasLocatedItsOptimum();
    }

    private boolean isExplorersTurn() {
        credit += options.share(restarts);
        boolean turn = credit >= 0.5;
        credit -= turn ? 1 : 0;
        return turn;
    }

    private void restart() {
        run.emit(new Event.Restarted<>(
                run.evaluations(), Event.Restarted.Cause.CONVERGED, Optional.ofNullable(explorer.best())));
        if (exploiter == null) {
            exploiter = explorer.toExploiter();
            restarts = 0;
            credit = 0;
            // Known from now on, so that later explorers need not refine it again.
            if (exploiter.isExhausted()) {
                exploiter.saveOptimum();
            }
            run.emit(new Event.StateChanged<>(run.evaluations(), State.EXPLORING_AND_EXPLOITING));
        } else {
            explorer.saveOptimum();
            restarts = restarts == Integer.MAX_VALUE ? restarts : restarts + 1;
        }
        explorer = demes.explorer();
        stall = watch(explorer);
    }

    private Stall<C> watch(Deme<G, C> deme) {
        Stall<C> watch = new Stall<>(
                run.ranking(),
                options.restartRule() == null ? 0 : options.restartRule().tolerance());
        watch.record(deme.best());
        return watch;
    }

    @Override
    public List<Phenotype<G, C>> population() {
        return active.members();
    }

    @Override
    public Findings<G, C> findings() {
        if (exploiter != null) {
            exploiter.saveOptimum();
        }
        return demes.findings();
    }
}
