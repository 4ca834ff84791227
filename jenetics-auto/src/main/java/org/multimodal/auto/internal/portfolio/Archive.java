package org.multimodal.auto.internal.portfolio;

import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.cma.CmaPopulation;
import org.multimodal.auto.internal.cma.Surrogate;
import org.multimodal.auto.internal.restart.Funnels;
import org.multimodal.auto.internal.restart.Models;
import org.multimodal.common.Model;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Optima;
import org.multimodal.common.internal.population.Optimum;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/** What the searches of a portfolio have found, and know of each other. */
final class Archive<C extends Comparable<? super C>> {
    /** In evaluations for each variable. */
    private static final long ASSISTED_UNTIL = 1_000;

    private final Landscape<C> landscape;
    /** The ends of all searches, however rough, and those that are good enough to report. */
    private final Optima<C> optima;

    private final Optima<C> listed;
    private final Funnels funnels;
    private final Models models;
    private final boolean assisted;
    private @Nullable Cholesky hessian;
    private double hessianCost = Double.NaN;
    private double rough = Double.NaN;

    /** The best cost of the run when a search last converged on it. */
    private double refined = Double.NaN;

    Archive(Landscape<C> landscape, Models models, boolean assisted) {
        this.models = models;
        this.assisted = assisted;
        this.landscape = landscape;
        this.optima = new Optima<>(landscape);
        this.listed = new Optima<>(landscape);
        this.funnels = new Funnels(landscape, models);
    }

    Landscape<C> landscape() {
        return landscape;
    }

    Optima<C> optima() {
        return optima;
    }

    Optima<C> listed() {
        return listed;
    }

    Funnels funnels() {
        return funnels;
    }

    /** Returns how many points a search should ask for at once, to keep the workers busy. */
    int width() {
        return Portfolio.width(landscape.run().workers());
    }

    /** Returns CMA-ES with a multiple of its usual population, or else the user's model. */
    Model cma(double multiple, boolean elitist, @Nullable Cholesky shape) {
        if (!models.areBuiltIn()) {
            return models.cma(multiple);
        }
        int n = landscape.domain().dimension();
        int size = Math.max(width(), (int) Math.round(multiple * CmaPopulation.usualSize(n)));
        // A model takes time, which long runs of a quick fitness would not win back.
        boolean assists =
                assisted && n <= Surrogate.MAX_DIMENSION && landscape.run().evaluations() < ASSISTED_UNTIL * n;
        return arena -> {
            CmaPopulation population =
                    new CmaPopulation(arena, new CmaPopulation.Setup(size, false, elitist)).shapedBy(shape);
            return assists ? population.assisted(width()) : population;
        };
    }

    /** Notes the end of a descent that holds the best point. */
    void noteDescent(@Nullable Cholesky factor) {
        hessian = factor;
        hessianCost = landscape.bestCost();
    }

    @Nullable
    Cholesky hessianAtTheBest() {
        return hessianCost == landscape.bestCost() ? hessian : null;
    }

    /** Takes the result of a search that has ended. It is exact if the search stalls nowhere but at an optimum. */
    void conclude(Group group, boolean exact) {
        Optimum optimum = group.optimum();
        if (optimum != null) {
            funnels.add(optimum.point());
            if (exact && optimum.isSharp()) {
                boolean certain = group.isStalled() || optima.knows(optimum);
                if (group.isStalled() || group.hasContractedTo(optimum)) {
                    listed.add(new Optimum(optima.bestOf(optimum), Optimum.SHARP, landscape.topology()), certain);
                }
                refined = group.leads() && Numbers.agree(group.bestCost(), Points.medianCost(group.members()))
                        ? landscape.bestCost()
                        : refined;
            }
            optima.add(optimum, false);
        }
    }

    void noteRefined() {
        refined = landscape.bestCost();
    }

    /** Notes that the best point has been found without refinement. */
    void noteRoughBest() {
        rough = landscape.bestCost();
    }

    boolean isBestRough() {
        return rough == landscape.bestCost() && hessianCost != rough && !isBestRefined();
    }

    /** Tells whether the best point of the run is where a search has converged. */
    boolean isBestRefined() {
        return Numbers.agree(refined, landscape.bestCost());
    }
}
