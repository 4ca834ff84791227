package org.multimodal.bipop;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.Event.StateChanged.State;
import org.multimodal.common.internal.Run;
import org.multimodal.common.internal.Search;

/** The paper's monitor. It restarts the explorer, starts and drops the exploiter, and shares the time between them. */
final class Monitor<G extends Gene<?, G>, C extends Comparable<? super C>> implements Search<G, C> {
    private final Run<G, C> run;
    private final Colonies<G, C> colonies;
    private final Options<G, C> options;
    private Colony<G, C> explorer;
    private Stall<C> stall;
    private @Nullable Colony<G, C> exploiter;
    private Colony<G, C> active;
    /** The paper's r. */
    private int restarts;
    /** The generations that the explorer is owed. */
    private double credit;

    Monitor(Run<G, C> run, Colonies<G, C> colonies, Options<G, C> options) {
        this.run = run;
        this.colonies = colonies;
        this.options = options;
        this.explorer = colonies.explorer();
        this.stall = watch(explorer);
        this.active = explorer;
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
        if (rule == null ? explorer.isStalled() : stall.length() >= rule.generations()) {
            restart();
        }
        active = explorer;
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
        explorer = colonies.explorer();
        stall = watch(explorer);
    }

    private Stall<C> watch(Colony<G, C> colony) {
        Stall<C> watch = new Stall<>(
                run.ranking(),
                options.restartRule() == null ? 0 : options.restartRule().tolerance());
        watch.record(colony.best());
        return watch;
    }

    @Override
    public List<Phenotype<G, C>> population() {
        return active.members();
    }

    @Override
    public List<Phenotype<G, C>> optima(Phenotype<G, C> best) {
        if (exploiter != null) {
            exploiter.saveOptimum();
        }
        return colonies.optima(best);
    }
}
