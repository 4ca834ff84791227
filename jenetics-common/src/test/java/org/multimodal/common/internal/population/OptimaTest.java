package org.multimodal.common.internal.population;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.Phenotype;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Point;

class OptimaTest {
    private final Landscape<Double> landscape = TestRuns.landscape(x -> x[0], 1);
    private final Optima<Double> optima = new Optima<>(landscape);

    private void add(double x, double radius) {
        optima.add(
                new Optimum(landscape.evaluate(TestRuns.line(x), any -> true).get(0), radius, landscape.topology()),
                true);
    }

    private List<Double> listed() {
        return optima.ledBy(landscape.run().gate().best()).stream()
                .map(Phenotype::fitness)
                .toList();
    }

    @Test
    void keepsTheBetterOfTwoResultsWithinEithersRadius() {
        add(3, 0);
        add(1.1, 0.02);
        add(1, 0);
        add(3.1, 0.02);
        add(1.1, 0);

        assertThat(listed()).containsExactly(1.0, 1.1, 3.0);
    }

    @Test
    void listsAnAbandonedResultOnlyAfterASecondVisit() {
        add(0, 0);
        List<Point> points = landscape.evaluate(TestRuns.line(1, 2, 2.01), any -> true);

        points.forEach(point -> optima.add(new Optimum(point, 0.01, landscape.topology()), false));

        assertThat(listed()).containsExactly(0.0, 2.0);
    }

    @Test
    void dropsTheWorstWhenFull() {
        IntStream.range(0, 400).forEach(k -> add(4 - 0.01 * k, 0));

        assertThat(listed()).hasSize(OptimaList.CAPACITY).isSorted().allMatch(cost -> cost < 2.57);
    }
}
