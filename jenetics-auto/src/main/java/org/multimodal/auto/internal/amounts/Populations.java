package org.multimodal.auto.internal.amounts;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.cma.Cma;
import org.multimodal.auto.internal.cma.Surrogate;
import org.multimodal.auto.internal.de.Shade;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/** Starts the local searches that work with a population: CMA-ES and L-SHADE. */
final class Populations {
    /** In evaluations for each variable. A surrogate takes time, which long runs of a quick fitness do not win back. */
    private static final long ASSISTED_UNTIL = 1_000;

    /** For each variable. Rounding makes members equal, so a smaller population soon has no differences left. */
    private static final int MEMBERS_ON_A_LATTICE = 4;

    private final Amounts amounts;
    private final Context context;

    Populations(Amounts amounts) {
        this.amounts = amounts;
        this.context = amounts.context;
    }

    /** Starts CMA-ES with a multiple of its usual population. After a screen it keeps to the basin of its start. */
    Attempt cma(Start start, double multiple) {
        Subspace view = start.view();
        boolean screened = !start.screen().isEmpty();
        Cma.Setup setup = setup(view, multiple, screened);
        Function<List<Solution>, Iterative> search = met -> screened
                ? new Cma(view, start.box(), Solution.best(met, 1), false, setup, amounts.random)
                : assisted(new Cma(view, start.box(), met, true, setup, amounts.random), view);
        List<double[]> sample = screened ? start.screen() : amounts.sample(start.box(), setup.offspring());
        return follow(Attempt.sampling(context, view, start.base(), sample, search), view, start.box());
    }

    /** Starts CMA-ES at a known point, in a box around it, and perhaps shaped by the factor of the Hessian there. */
    Attempt cmaAt(Solution known, Box box, boolean elitist, @Nullable Cholesky hessian) {
        Subspace view = amounts.all;
        Function<Solution, Iterative> search = start -> assisted(
                new Cma(view, box, List.of(start), false, setup(view, 1, elitist), amounts.random).shapedBy(hessian),
                view);
        return follow(Attempt.from(context, view, known, search), view, box);
    }

    /** Starts L-SHADE, whose population shrinks over so many evaluations. */
    Attempt shade(Start start, long planned) {
        Subspace view = start.view();
        int size = Math.max(
                Shade.firstSize(view.dimension(), planned),
                view.isReal() ? amounts.width() : MEMBERS_ON_A_LATTICE * view.dimension());
        Function<List<Solution>, Iterative> search = sample -> new Shade(view, sample, planned, amounts.random);
        return follow(
                Attempt.sampling(context, view, start.base(), amounts.sample(start.box(), size), search),
                view,
                view.box());
    }

    private Cma.Setup setup(Subspace view, double multiple, boolean elitist) {
        int usual = Cma.usualSize(view.dimension());
        long size = Math.min(Math.max(amounts.width(), Math.round(multiple * usual)), amounts.mostPoints());
        return new Cma.Setup((int) Math.max(usual, size), false, elitist);
    }

    private Cma assisted(Cma cma, Subspace view) {
        boolean pays = view.dimension() <= Surrogate.MAX_DIMENSION
                && amounts.archive.isNumeric()
                && context.budget().spent() < ASSISTED_UNTIL * view.dimension();
        return pays ? cma.assisted(amounts.width()) : cma;
    }

    /** A population stalls nowhere but at an optimum. */
    private Attempt follow(Attempt attempt, Subspace view, Box box) {
        double side = IntStream.range(0, box.dimension())
                .mapToDouble(i -> box.width(i) / view.box().width(i))
                .max()
                .orElseThrow();
        return amounts.follow(attempt, ended -> {
            if (ended.leads()
                    && Numbers.agree(
                            ended.best().cost(),
                            Solution.medianCost(ended.strategy().members()))) {
                amounts.noteRefined();
            }
            return ended.strategy().isOver() || (ended.hasContractedFrom(side) && amounts.isKnown(ended));
        });
    }
}
