package org.multimodal.auto.internal.niching;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
    /** The share of the forks, where that of the rounds is 1. */
    private static final double FORKS = 2;

    private static final double FORKS_BESIDE_A_FRUITFUL_ROUND = 0.25;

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

    public NichingSearch(Landscape<C> landscape, Models models) {
        this.landscape = landscape;
        this.optima = new GlobalOptima(landscape);
        this.funnels = new Funnels(landscape, models);
        this.schedule = new Schedule(landscape.run()::evaluations);
        Rounds rounds = new Rounds(landscape, models, optima, funnels);
        schedule.add(rounds, () -> 1);
        schedule.add(new FunnelSearches(), () -> rounds.isFruitful() ? FORKS_BESIDE_A_FRUITFUL_ROUND : FORKS);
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
