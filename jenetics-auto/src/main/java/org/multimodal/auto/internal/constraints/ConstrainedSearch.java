package org.multimodal.auto.internal.constraints;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.restart.Schedule;
import org.multimodal.auto.internal.restart.SubSearch;
import org.multimodal.auto.internal.space.Layout;
import org.multimodal.auto.internal.space.LocalOptima;
import org.multimodal.auto.internal.space.Slot;
import org.multimodal.auto.internal.space.Solution;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Strategy;
import org.multimodal.common.Event;
import org.multimodal.common.internal.fitness.Terms;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;

/**
 * The search for a constrained fitness. Descents open it, and then share the budget with an evolution and a search that
 * knows only the order of the values.
 */
public final class ConstrainedSearch<G extends Gene<?, G>, C extends Comparable<? super C>> implements Search<G, C> {
    /** The descents run alone for so many evaluations for each numeric variable. */
    private static final double OPENING = 100;

    private static final double OPENING_IF_DISCRETE = 40;

    /** Shares of the evaluations, relative to each other. */
    private static final double DESCENTS = 1;

    private static final double EVOLUTION = 0.7;
    private static final double BY_ORDER = 0.3;

    /** With discrete variables, the search by order is the one that moves them best. */
    private static final double BY_ORDER_IF_DISCRETE = 1;

    private final Run<G, C> run;
    private final Space<G, C> space;
    private final LocalOptima<G, C> optima;
    private final Search<G, C> byOrder;
    private final Schedule schedule;
    private final int width;
    private final long openingEnd;
    private final @Nullable SubSearch descents;

    /**
     * Takes over from a search that has met a constrained fitness.
     *
     * @param width how many points to ask for at once
     */
    public ConstrainedSearch(Space<G, C> space, Search<G, C> byOrder, int width) {
        this.run = space.run();
        this.space = space;
        this.optima = new LocalOptima<>(space);
        this.byOrder = byOrder;
        this.width = width;
        this.schedule = new Schedule(run::evaluations);
        Layout<G> layout = space.layout();
        this.openingEnd = run.evaluations()
                + (long) ((layout.isReal() ? OPENING : OPENING_IF_DISCRETE) * layout.free(Slot::isNumeric).length);
        this.descents = SqpRestarts.suits(layout) ? turnOf(new SqpRestarts(space, this::noteAnEnd)) : null;
        if (descents != null) {
            schedule.add(descents, () -> DESCENTS);
        }
        if (EpsilonEvolution.suits(layout)) {
            schedule.add(turnOf(new EpsilonEvolution(space)), () -> EVOLUTION);
        }
        schedule.add(
                () -> {
                    byOrder.step();
                    return List.of();
                },
                () -> layout.isReal() ? BY_ORDER : BY_ORDER_IF_DISCRETE);
    }

    private SubSearch turnOf(Strategy strategy) {
        return () -> {
            strategy.tell(space.evaluate(strategy.ask(width)));
            return List.of();
        };
    }

    private void noteAnEnd(Solution end) {
        if (!Terms.isInfeasible(requireNonNull(end.fitness()))) {
            optima.add(end);
        }
        run.emit(new Event.Restarted<>(
                run.evaluations(), Event.Restarted.Cause.CONVERGED, Optional.of(space.phenotype(end))));
    }

    @Override
    public void step() {
        space.noteTheBestOfTheRun();
        long before = run.evaluations();
        if (descents != null && before < openingEnd) {
            descents.step();
        }
        if (run.evaluations() == before) {
            schedule.step();
        }
    }

    @Override
    public List<Phenotype<G, C>> population() {
        return run.gate().lastBatch();
    }

    @Override
    public Findings<G, C> findings() {
        if (descents == null) {
            return byOrder.findings();
        }
        optima.include(byOrder.findings());
        return optima;
    }
}
