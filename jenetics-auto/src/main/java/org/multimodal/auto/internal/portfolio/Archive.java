package org.multimodal.auto.internal.portfolio;

import org.multimodal.auto.internal.restart.Funnels;
import org.multimodal.auto.internal.restart.Models;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Optima;
import org.multimodal.common.internal.population.Optimum;
import org.multimodal.common.internal.util.Numbers;

/** What the searches of a portfolio have found, and know of each other. */
final class Archive<C extends Comparable<? super C>> {
    private final Landscape<C> landscape;
    /** The ends of all searches, however rough, and those that are good enough to report. */
    private final Optima<C> optima;

    private final Optima<C> listed;
    private final Funnels funnels;

    /** The best cost of the run when a search last converged on it. */
    private double refined = Double.NaN;

    Archive(Landscape<C> landscape, Models models) {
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
                refined = group.leads() ? landscape.bestCost() : refined;
            }
            optima.add(optimum, false);
        }
    }

    void noteRefined() {
        refined = landscape.bestCost();
    }

    /** Tells whether the best point of the run is where a search has converged. */
    boolean isBestRefined() {
        return Numbers.agree(refined, landscape.bestCost());
    }
}
