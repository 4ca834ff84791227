package org.multimodal.common.internal.islands;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import org.junit.jupiter.api.Test;
import org.multimodal.common.internal.util.Ranking;

class NewsTest {
    private final News<DoubleGene, Double> news = new News<>(2, new Ranking(Optimize.MINIMUM), null);

    private Phenotype<DoubleGene, Double> post(int island, double fitness, boolean isLast) {
        Log<DoubleGene, Double> log = new Log<>();
        log.best = Phenotype.of(Genotype.of(DoubleChromosome.of(DoubleGene.of(island, 0, 2))), 1, fitness);
        news.post(island, log, isLast);
        return log.best;
    }

    @Test
    void aRoundIsNewsWhenAllHavePlayedItAndHoldsNothingOfLaterOnes() {
        Phenotype<DoubleGene, Double> first = post(1, 5, false);
        post(1, 1, false);
        assertThat(news.covers(0)).isFalse();

        post(0, 7, false);

        assertThat(news.covers(0)).isTrue();
        assertThat(news.covers(1)).isFalse();
        assertThat(news.after(-1)).isNull();
        assertThat(news.after(0)).isEqualTo(first);
    }

    @Test
    void theFirstIslandWinsATieEvenIfItEndsLater() {
        post(1, 5, false);
        Phenotype<DoubleGene, Double> first = post(0, 5, false);

        assertThat(news.after(0)).isEqualTo(first);
    }

    @Test
    void anIslandThatHasEndedHoldsUpNoneAndItsBestStays() {
        Phenotype<DoubleGene, Double> last = post(0, 1, true);
        for (int round = 0; round < 20; round++) {
            post(1, 5, false);
        }

        assertThat(news.covers(19)).isTrue();
        assertThat(news.after(20 - News.LAG)).isEqualTo(last);
    }
}
