package org.multimodal.common.internal.population;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import org.junit.jupiter.api.Test;

class OptimaListTest {
    private record End(int place, int cost) {}

    private final OptimaList<End> ends =
            new OptimaList<>(Comparator.comparingInt(End::cost), (a, b) -> Math.abs(a.place() - b.place()) <= 1);

    private void add(int place, int cost, boolean certain) {
        ends.add(new End(place, cost), certain, kept -> false);
    }

    @Test
    void onlyABetterEndJoinsTwoOptima() {
        add(0, 1, true);
        add(2, 2, true);

        add(1, 3, true);
        assertThat(ends.listed()).containsExactly(new End(0, 1), new End(2, 2));

        add(1, 0, false);
        assertThat(ends.listed()).containsExactly(new End(1, 0));
    }

    @Test
    void anEndOnAPlateauIsKnownButNotListedUntilItIsSetApart() {
        ends.add(new End(0, 2), true, kept -> true);
        add(1, 1, true);
        assertThat(ends.knows(new End(0, 2))).isTrue();
        assertThat(ends.listed()).isEmpty();

        ends.setApart(new End(0, 2));
        assertThat(ends.listed()).containsExactly(new End(1, 1));
    }

    @Test
    void doubtfulEndsDoNotCrowdOutAnOptimumOfTheirCost() {
        ends.limitTo(2);
        add(0, 1, false);
        add(10, 1, false);

        add(20, 1, true);

        assertThat(ends.listed()).containsExactly(new End(20, 1));
        assertThat(ends.knows(new End(10, 1))).isFalse();
    }
}
