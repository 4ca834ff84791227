package org.multimodal.auto.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.multimodal.auto.internal.Runs;
import org.multimodal.auto.internal.restart.Models;
import org.multimodal.auto.internal.restart.SubSearch;
import org.multimodal.common.Point;
import org.multimodal.common.internal.population.Landscape;

class SharesTest {
    private final Landscape<Double> slope = Runs.landscape(x -> x[0] + x[1], 2, 100_000);

    @Test
    void creditDoublesWithABetterOptimumAndFadesWithout() {
        Runs.at(slope, 4, 4);
        Credit credit = Credit.ofShortAttempts(slope);
        List<Double> values = new ArrayList<>();
        // Three gains, a worse end, a refinement of the same optimum, and then only worse ones.
        for (double end : new double[] {3, 2, 1, 2, 0.9999, 4, 4, 4, 4, 4, 4}) {
            credit.begin();
            credit.end(Runs.at(slope, end, end));
            values.add(credit.value());
        }

        assertThat(values.stream().mapToDouble(value -> value).toArray())
                .containsExactly(
                        new double[] {2, 4, 4, 3.2, 2.56, 2.048, 1.638, 1.311, 1.049, 0.839, 0.7}, within(1e-3));
    }

    @Test
    void anAttemptHasGainedOnlyOnceTheBestOfTheRunFalls() {
        Runs.at(slope, 1, 1);
        Credit credit = Credit.ofLongAttempts(slope);
        credit.begin();
        Runs.at(slope, 2, 0);
        assertThat(credit.hasGained()).isFalse();
        Runs.at(slope, 1, 0);
        assertThat(credit.hasGained()).isTrue();
    }

    @Test
    void aRaceGoesToTheSearchThatGainsMoreAndFollowsAChange() {
        double[] x = {4, 4};
        double[] steps = {1e-5, 1e-3};
        int[] turns = new int[2];
        List<SubSearch> searches = IntStream.range(0, 2)
                .<SubSearch>mapToObj(k -> () -> {
                    turns[k]++;
                    x[k] -= steps[k];
                    return List.of(Runs.at(slope, x.clone()));
                })
                .toList();
        Race race = new Race(slope, searches.get(0), searches.get(1));

        IntStream.range(0, 1_120).forEach(turn -> race.step());
        assertThat(turns[0]).isCloseTo(120, within(3));
        steps[1] = 0;
        IntStream.range(0, 1_120).forEach(turn -> race.step());
        assertThat(turns[0]).isCloseTo(1_120, within(40));
    }

    @Test
    void populationsGrowAsFarAsTheBudgetAllowsAndAlternateWithOnesAroundTheBest() {
        assertThat(sizes(1_000_000)).containsExactly(14 * 6, 8 * 6, 42 * 6, 8 * 6, 126 * 6);
        // 0.4 of 3,600 evaluations last for 72 generations of 20.
        assertThat(sizes(3_600).get(0)).isEqualTo(20);
    }

    private static List<Integer> sizes(long budget) {
        Landscape<Double> flat = Runs.landscape(x -> 1, 2, budget);
        Populations populations = new Populations(new Archive<>(flat, new Models(null), false), List.of());
        List<Integer> sizes = new ArrayList<>();
        while (sizes.size() < 5) {
            boolean starts = !populations.isUnderWay();
            int size = populations.step().size();
            if (starts) {
                sizes.add(size);
            }
        }
        return sizes;
    }

    @Test
    void aSmallBoxIsGivenUpOnItsWayToTheBestPoint() {
        Landscape<Double> bowl = Runs.landscape(x -> Math.pow(x[0] - 1, 2) + Math.pow(x[1] + 2, 2), 2, 100_000);
        Point best = Runs.at(bowl, 1, -2);
        SmallBoxes boxes = new SmallBoxes(new Archive<>(bowl, new Models(null), false));
        double nearest = 1;
        while (boxes.ended() < 20) {
            for (Point member : boxes.step()) {
                nearest = Math.min(nearest, bowl.topology().distance(member, best));
            }
        }

        assertThat(nearest).isGreaterThan(1e-3);
        assertThat(bowl.run().evaluations()).isLessThan(20 * 60);
    }

    @Test
    void lShadeTakesItsPartAndOnlyWithABudgetThatItCanUse() {
        ShadeRestarts large = new ShadeRestarts(new Archive<>(slope, new Models(null), false));
        ShadeRestarts small =
                new ShadeRestarts(new Archive<>(Runs.landscape(x -> x[0], 2, 10_000), new Models(null), false));

        // Its 0.3 of the budget are spent when 0.72 are, so beside the others' 0.42.
        assertThat(large.shareBeside(0.42)).isCloseTo(0.3, within(1e-12));
        assertThat(large.isReady()).isTrue();
        assertThat(small.isReady()).isFalse();
    }

    @Test
    void aRefinementLeadsButIsNotWinningUntilItBeatsItsStart() {
        Landscape<Double> bowl = Runs.landscape(x -> Math.abs(x[0] - 1) + Math.abs(x[1] + 2), 2, 100_000);
        Runs.at(bowl, 1.001, -2);
        Forks forks = new Forks(new Archive<>(bowl, new Models(null), false), () -> false);

        forks.step();
        assertThat(List.of(forks.leads(), forks.isWinning())).containsExactly(true, false);
        while (bowl.bestCost() > 5e-4) {
            forks.step();
        }
        assertThat(forks.isWinning()).isTrue();
    }

    @Test
    void theFirstDescentStartsAtTheCentreAndSolvesAPlainBowlByItsSurvey() {
        Landscape<Double> bowl = Runs.landscape(x -> 3 * Math.pow(x[0] - 1, 2) + Math.pow(x[1] + 2, 2), 2, 1_000);
        Descents descents = new Descents(new Archive<>(bowl, new Models(null), false), null);

        assertThat(descents.step().get(0).coordinates()).containsExactly(0, 0);
        assertThat(descents.step().get(0).coordinates()).containsExactly(new double[] {1, -2}, within(1e-12));
        assertThat(bowl.run().evaluations()).isEqualTo(6);
    }
}
