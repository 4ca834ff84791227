package org.multimodal.common.internal.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.multimodal.common.internal.population.TestRuns.box;
import static org.multimodal.common.internal.population.TestRuns.engine;
import static org.multimodal.common.internal.population.TestRuns.landscape;
import static org.multimodal.common.internal.population.TestRuns.line;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Point;
import org.multimodal.common.internal.calls.Stop;

class PopulationArenaTest {
    @Test
    void refusesPointsOutsideOrBlockedWithoutChargingForThem() {
        Landscape<Double> landscape = landscape(x -> 10 * x[0], 1);
        PopulationArena<Double> arena =
                new PopulationArena<>(landscape, Placement.in(box(0, 4)).blocking(x -> x[0] == 2));

        List<Point> points = arena.evaluate(line(3, -1, 2, Double.NaN, 1));

        assertThat(points).extracting(Point::cost).containsExactly(30.0, Double.NaN, Double.NaN, Double.NaN, 10.0);
        assertThat(landscape.run().evaluations()).isEqualTo(2);
        assertThat(arena.best()).isSameAs(points.get(4));
    }

    @Test
    void negatesTheFitnessOfAMaximisingEngine() {
        Landscape<Double> landscape = landscape(engine(x -> x[0], 1).maximizing(), 10, 1, false);

        assertThat(new PopulationArena<>(landscape, Placement.in(box(-5, 5))).evaluate(line(3, 0)))
                .extracting(Point::cost)
                .containsExactly(-3.0, 0.0);
    }

    @Test
    void returnsRepairedPointsAndRefusesThoseRepairedOutOfBounds() {
        Constraint<DoubleGene, Double> doubling = Constraint.of(
                member -> member.genotype().gene().doubleValue() >= 2,
                (member, generation) -> Phenotype.of(
                        Genotype.of(DoubleChromosome.of(
                                DoubleGene.of(2 * member.genotype().gene().doubleValue(), -5, 5))),
                        generation));
        Landscape<Double> landscape = landscape(engine(x -> x[0], 1).constraint(doubling), 10, 1, false);

        List<Point> points = new PopulationArena<>(landscape, Placement.in(box(0, 3))).evaluate(line(1.25, 1.75, 0));

        assertThat(points).extracting(Point::cost).containsExactly(2.5, Double.NaN, Double.NaN);
        assertThat(points.get(0).get(0)).isEqualTo(2.5);
    }

    @Test
    void evaluatesThePartOfABatchThatTheBudgetCovers() {
        Landscape<Double> landscape = landscape(engine(x -> x[0], 1), 2, 1, false);

        assertThatThrownBy(() -> new PopulationArena<>(landscape, Placement.in(box(-5, 5))).evaluate(line(3, 2, 1)))
                .isInstanceOf(Stop.class);

        assertThat(landscape.bestCost()).isEqualTo(2);
    }

    @Test
    void wrapsTheFitnessButNotTheCoordinatesOnATorus() {
        Landscape<Double> landscape = landscape(engine(x -> x[0], 1), 10, 1, true);

        List<Point> points = new PopulationArena<>(
                        landscape, Placement.in(landscape.topology().reach(new double[] {4})))
                .evaluate(line(6, -7));

        assertThat(points).extracting(Point::cost).containsExactly(-4.0, 3.0);
        assertThat(points).extracting(point -> point.get(0)).containsExactly(6.0, -7.0);
    }

    @Test
    void populatesFromTheBestStartPointsAndThenTheStartBox() {
        Landscape<Double> landscape = landscape(x -> x[0], 1);
        List<Point> known = landscape.evaluate(line(4, 3), x -> true);
        PopulationArena<Double> arena = new PopulationArena<>(
                landscape, Placement.in(box(-5, 5)).startingIn(box(0, 1)).startingFrom(known));

        assertThat(arena.populate(1)).containsExactly(known.get(1));
        assertThat(arena.populate(5).subList(2, 5)).allMatch(point -> point.get(0) >= 0 && point.get(0) <= 1);
        assertThat(landscape.run().evaluations()).isEqualTo(5);
    }

    @Test
    void namesTheDimensionWhenAModelGetsItWrong() {
        PopulationArena<Double> arena = new PopulationArena<>(landscape(x -> 0, 1), Placement.in(box(-5, 5)));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> arena.evaluate(List.of(new double[3])))
                .withMessageContaining("1 coordinates, but had 3");
    }
}
