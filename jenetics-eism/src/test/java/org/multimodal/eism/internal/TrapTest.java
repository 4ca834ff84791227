package org.multimodal.eism.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.Topology;
import org.multimodal.common.internal.population.Optimum;

class TrapTest {
    private static final Box DOMAIN = Box.of(new double[] {-5, -500}, new double[] {5, 500});
    private static final Topology FLAT = new Topology(DOMAIN, false);

    /** Mean (1, 0); variances 2.5 and 25,000; covariance 150. */
    private static final List<double[]> TILTED =
            List.of(new double[] {3, 200}, new double[] {-1, -200}, new double[] {2, -100}, new double[] {0, 100});

    private record Spot(double[] coordinates) implements Point {
        @Override
        public double get(int variable) {
            return coordinates[variable];
        }

        @Override
        public double cost() {
            return 0;
        }
    }

    private static Moments moments(double[]... members) {
        return Moments.of(List.of(members), DOMAIN);
    }

    @Test
    void reachesItsRadiusInMahalanobisDistanceOverTheRootOfTheDimension() {
        Trap trap = Trap.of(Moments.of(TILTED, DOMAIN), 1.5, FLAT);

        // Along the long axis the distance is t / sqrt(2), and along the short one t sqrt(2). The limit is 1.5 sqrt(2).
        assertThat(trap.contains(new double[] {1 + 2.99, 299})).isTrue();
        assertThat(trap.contains(new double[] {1 + 3.01, 301})).isFalse();
        assertThat(trap.contains(new double[] {1 + 1.49, -149})).isTrue();
        assertThat(trap.contains(new double[] {1 + 1.51, -151})).isFalse();
    }

    @Test
    void describesItselfInTheUsersUnits() {
        Trap trap = Trap.of(Moments.of(TILTED, DOMAIN), 1.5, FLAT);

        assertThat(trap.centre(0)).isCloseTo(1, within(1e-12));
        assertThat(trap.shape(0, 0)).isCloseTo(4.5 * 2.5, withinPercentage(1e-4));
        assertThat(trap.shape(0, 1)).isCloseTo(4.5 * 150, withinPercentage(1e-4));
    }

    @Test
    void coversAGroupWithExactlyHalfItsMembersInside() {
        Trap trap = Trap.of(Moments.of(TILTED, DOMAIN), 0.1, FLAT);
        double[] in = {1, 0};
        double[] out = {-5, 400};

        assertThat(trap.covers(moments(out, out, in, in))).isTrue();
        assertThat(trap.covers(moments(out, in, out, out, in))).isFalse();
    }

    @Test
    void itsShortcutsAgreeWithCountingTheMembers() {
        RandomGenerator random = new SplittableRandom(1);
        int covered = 0;
        for (int k = 0; k < 20_000; k++) {
            Trap trap = Trap.of(randomCloud(random), 1.5, new Topology(DOMAIN, k % 2 == 0));
            Moments group = randomCloud(random);
            long inside = group.members().stream().filter(trap::contains).count();

            assertThat(trap.covers(group))
                    .isEqualTo(2 * inside >= group.members().size());
            covered += trap.covers(group) ? 1 : 0;
        }
        assertThat(covered).as("cases in which a shortcut could have erred").isGreaterThan(100);
    }

    /** Returns one to seven members of any spread and tilt. */
    private static Moments randomCloud(RandomGenerator random) {
        double[] centre = DOMAIN.sample(random);
        double spread = random.nextDouble(4);
        double slope = random.nextDouble(-200, 200);
        return moments(random.doubles(random.nextInt(1, 8), -spread, spread)
                .mapToObj(t -> new double[] {centre[0] + t, centre[1] + slope * t + 30 * random.nextGaussian()})
                .toArray(double[][]::new));
    }

    @Test
    void aFullFieldForgetsItsOldestTrap() {
        TrapSet field = new TrapSet(2);
        for (int x = 0; x < 3; x++) {
            double[] spot = {x, 0};
            field.lay(Trap.of(moments(spot), 1.5, FLAT), new Optimum(new Spot(spot), 0, FLAT), true);
        }

        assertThat(IntStream.range(0, 3).filter(x -> field.contains(new double[] {x, 0})))
                .containsExactly(1, 2);
    }

    @Test
    void survivesCollapsedAndCollinearGroups() {
        double[] spot = {2, 7};
        Trap collapsed = Trap.of(moments(spot, spot, spot), 1.5, FLAT);
        Trap collinear = Trap.of(moments(new double[] {0, 0}, new double[] {1, 100}, new double[] {2, 200}), 1.5, FLAT);

        assertThat(collapsed.contains(spot)).isTrue();
        assertThat(collapsed.contains(new double[] {2.001, 7})).isFalse();
        assertThat(collinear.contains(new double[] {1.5, 150})).isTrue();
        assertThat(collinear.contains(new double[] {1.5, 140})).isFalse();
    }

    @Test
    void reachesOverTheSeamOfATorus() {
        Moments edge = moments(new double[] {4.5, 0}, new double[] {5.5, 10}, new double[] {5, -10});

        assertThat(Trap.of(edge, 1.5, new Topology(DOMAIN, true)).contains(new double[] {-4.9, 0}))
                .isTrue();
        assertThat(Trap.of(edge, 1.5, FLAT).contains(new double[] {-4.9, 0})).isFalse();
    }

    @Test
    void aGroupThatIsWiderThanATorusLeavesNoTrapUntilItHasContracted() {
        SearchHistory onTorus = new SearchHistory(1.5, new Topology(DOMAIN, true));
        SearchHistory betweenWalls = new SearchHistory(1.5, FLAT);

        // A spread of 4 reaches 6.9 to each side, on a torus that is 10 round.
        for (Moments group : List.of(cloud(-4, 0.1), cloud(0, 4), cloud(1, 0.1), cloud(2, 0.1))) {
            onTorus.follow(group);
            betweenWalls.follow(group);
        }

        assertThat(onTorus.ellipsoids()).hasSize(1);
        assertThat(onTorus.ellipsoids().get(0).centre(0)).isCloseTo(2, within(1e-9));
        assertThat(betweenWalls.ellipsoids()).hasSize(1);
        assertThat(betweenWalls.ellipsoids().get(0).centre(0)).isCloseTo(0, within(1e-9));
    }

    private static Moments cloud(double x, double spread) {
        return moments(new double[] {x - spread, 10}, new double[] {x, -20}, new double[] {x + spread, 10});
    }

    @Test
    void aLongTrailIsThinnedButKeepsItsWholeLength() {
        SearchHistory history = new SearchHistory(1.5, FLAT);

        IntStream.range(0, 3_000).forEach(k -> history.follow(moments(new double[] {0.001 * k, 0})));

        assertThat(history.ellipsoids()).hasSizeBetween(SearchHistory.CAPACITY / 2, SearchHistory.CAPACITY);
        assertThat(history.ellipsoids().get(0).centre(0)).isCloseTo(0.001, within(1e-9));
        assertThat(history.ellipsoids().get(history.ellipsoids().size() - 1).centre(0))
                .isGreaterThan(2.9);
    }
}
