package org.multimodal.auto.internal.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.multimodal.auto.internal.Fed;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.Constrained;
import org.multimodal.contract.Fixtures;

class ArchiveTest {
    private final Context context = Fed.context(Fixtures.genotype(0, 0));
    private final Archive archive = context.archive();

    private Solution add(Object fitness, double... x) {
        return archive.add(x, context.space().key(x), fitness);
    }

    @Test
    void anInfeasiblePointNeverWinsAndItsCostHasNoCliff() {
        Solution feasible = add(Constrained.minimize(4).atMost(0, 1), 0, 0);
        add(Constrained.minimize(6).atMost(3, 1), 1, 0);
        assertThat(archive.limitsBind()).isFalse();

        // The objectives span 4, and 0.5 is a quarter of the greatest excess, so it costs 3 * 4 / 4 on top of the best.
        assertThat(add(Constrained.minimize(2).atMost(1.5, 1), 2, 0).cost()).isEqualTo(4 + 3);
        assertThat(archive.best()).isEqualTo(feasible);
        assertThat(archive.limitsBind()).isTrue();
    }

    @Test
    void valuesThatAreNoNumbersGetCostsInTheirOrder() {
        List<String> words = List.of("m", "c", "x", "d", "a", "m");

        assertThat(IntStream.range(0, 6)
                        .mapToDouble(k -> add(words.get(k), k, 0).cost()))
                .containsExactly(0.0, -1.0, 1.0, -0.5, -2.0, 0.0);
    }

    @Test
    void aLevelEndIsListedOnlyIfAHillPartsItFromTheOthers() {
        ToDoubleFunction<double[]> floors = x -> Math.max(1, Math.abs(Math.abs(x[0]) - 3));
        Subspace view = Subspace.of(context.space(), new int[] {0, 1}, variable -> 0);
        Optima optima = context.optima();

        for (double x : new double[] {3, 3.5, -3}) {
            optima.add(new Optima.End(add(1.0, x, 0), view), true);
            Strategy test = optima.nextTest();
            while (test != null && !test.isOver()) {
                Fed.batch(test, floors);
            }
        }

        assertThat(optima.besides(new double[] {3, 0})).extracting(Solution::x).containsExactly(new double[] {-3, 0});
    }
}
