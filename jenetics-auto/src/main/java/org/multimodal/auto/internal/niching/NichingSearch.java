package org.multimodal.auto.internal.niching;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Funnels;
import org.multimodal.auto.internal.blocking.ModelSearch;
import org.multimodal.auto.internal.blocking.Models;
import org.multimodal.auto.internal.blocking.Schedule;
import org.multimodal.auto.internal.blocking.SubSearch;
import org.multimodal.auto.internal.blocking.Trusted;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.common.Point;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Search;

/** The search for every global optimum: rounds that find the basins, and forks into funnels whose bottom is missing. */
public final class NichingSearch<C extends Comparable<? super C>> implements Search<DoubleGene, C> {
    public static final int MOST_OPTIMA = GlobalOptima.CAPACITY;

    /** The share of the forks, where that of the rounds is 1. */
    private static final double FORKS = 2;

    private static final double FORKS_BESIDE_A_FRUITFUL_ROUND = 0.25;

    /** The shares of the searches that take their place when local optima are wanted. */
    private static final double NEIGHBOURS = 1.5;

    private static final double BEST_OPTIMUM = 2;
    private static final double AXES = 0.2;

    private final Landscape<C> landscape;
    private final GlobalOptima optima;
    private final Funnels funnels;
    private final Models models;
    private final Schedule schedule;
    private List<Point> members;

    private record Found<C extends Comparable<? super C>>(Landscape<C> landscape, GlobalOptima optima)
            implements Findings<DoubleGene, C> {
        @Override
        public List<Phenotype<DoubleGene, C>> ledBy(Phenotype<DoubleGene, C> best) {
            return landscape.phenotypes(optima.ledBy(landscape.point(best)));
        }

        @Override
        public void include(Findings<DoubleGene, C> other) {
            optima.include(((Found<C>) other).optima());
        }
    }

    private final class FunnelSearches implements SubSearch {
        private @Nullable BasinSearch search;

        @Override
        public List<Point> step() {
            if (search != null && !search.isOver()) {
                return search.step();
            }
            search =
                    new BasinSearch(landscape, optima, funnels, Trusted.start(funnels.plan(), landscape, models), true);
            return search.group().members();
        }

        boolean isReady() {
            return !funnels.isEmpty() || (search != null && !search.isOver());
        }
    }

    /** Starts the search for so many of the best optima, or with 0 for the global ones. */
    public NichingSearch(Landscape<C> landscape, Models models, Space<DoubleGene> space, int wanted) {
        this.landscape = landscape;
        this.models = models;
        this.optima = new GlobalOptima(landscape, wanted);
        this.funnels = new Funnels(landscape.domain(), landscape.run().random());
        Rounds rounds = new Rounds(landscape, models, optima, funnels);
        LongSupplier evaluations = landscape.run()::evaluations;
        if (wanted == 0) {
            FunnelSearches forks = new FunnelSearches();
            this.schedule =
                    new Schedule(evaluations, List.of(rounds, forks), () -> new double[] {
                        1, !forks.isReady() ? 0 : rounds.isFruitful() ? FORKS_BESIDE_A_FRUITFUL_ROUND : FORKS
                    });
        } else {
            Neighbours neighbours = new Neighbours(landscape, optima, new Basins(landscape, models, optima, funnels));
            SubSearch best =
                    ModelSearch.inner(landscape, space, models.areBuiltIn() ? Plan::of : ModelSearch::alongTheAxes);
            this.schedule = new Schedule(evaluations, List.of(rounds, neighbours, best), () -> new double[] {
                1,
                neighbours.isReady() ? NEIGHBOURS : 0,
                !neighbours.isReady() ? 0 : models.areBuiltIn() ? BEST_OPTIMUM : AXES
            });
        }
        this.members = schedule.step();
    }

    @Override
    public void step() {
        members = schedule.step();
    }

    @Override
    public List<Phenotype<DoubleGene, C>> population() {
        return landscape.phenotypes(members);
    }

    @Override
    public Findings<DoubleGene, C> findings() {
        return new Found<>(landscape, optima);
    }
}
