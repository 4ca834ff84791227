package org.multimodal.auto.internal.niching;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.portfolio.Part;
import org.multimodal.auto.internal.portfolio.Scales;
import org.multimodal.auto.internal.restart.Funnels;
import org.multimodal.auto.internal.restart.Models;
import org.multimodal.auto.internal.restart.Schedule;
import org.multimodal.auto.internal.restart.SubSearch;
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

    private final Landscape<C> landscape;
    private final GlobalOptima optima;
    private final Funnels funnels;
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
            search = new BasinSearch(landscape, optima, funnels, funnels.launch(), true);
            return search.group().members();
        }

        @Override
        public boolean isReady() {
            return !funnels.isEmpty() || (search != null && !search.isOver());
        }
    }

    /** The search for one best optimum. It starts on its first turn. */
    private final class BestOptimum implements SubSearch {
        private final Models models;
        private @Nullable Search<DoubleGene, C> search;

        BestOptimum(Models models) {
            this.models = models;
        }

        @Override
        public List<Point> step() {
            if (search == null) {
                search = new Scales<>(landscape, models, EnumSet.allOf(Part.class));
            } else {
                search.step();
            }
            return search.population().stream().map(landscape::point).toList();
        }
    }

    /** Starts the search for so many of the best optima, or with 0 for the global ones. */
    public NichingSearch(Landscape<C> landscape, Models models, int wanted) {
        this.landscape = landscape;
        this.optima = new GlobalOptima(landscape, wanted);
        this.funnels = new Funnels(landscape, models);
        this.schedule = new Schedule(landscape.run()::evaluations);
        Rounds rounds = new Rounds(landscape, models, optima, funnels);
        schedule.add(rounds, () -> 1);
        if (wanted == 0) {
            schedule.add(new FunnelSearches(), () -> rounds.isFruitful() ? FORKS_BESIDE_A_FRUITFUL_ROUND : FORKS);
        } else {
            schedule.add(
                    new Neighbours(landscape, optima, new Basins(landscape, models, optima, funnels)),
                    () -> NEIGHBOURS);
            schedule.add(new BestOptimum(models), () -> BEST_OPTIMUM);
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
