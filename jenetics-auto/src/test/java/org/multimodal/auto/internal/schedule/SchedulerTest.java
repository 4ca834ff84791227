package org.multimodal.auto.internal.schedule;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.multimodal.auto.internal.Fed;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.contract.Fixtures;

class SchedulerTest {
    private final Genotype<DoubleGene> shape = Fixtures.genotype(0, 0);
    private final Space<DoubleGene> space = requireNonNull(Space.of(shape));
    private final Context context = Fed.context(shape);
    private final List<List<Double>> told = new ArrayList<>();

    private Scheduler<DoubleGene> scheduler(Arm... arms) {
        return new Scheduler<>(
                context,
                List.of(arms),
                EnumSet.allOf(Part.class),
                (points, source) -> points.stream()
                        .map(x -> new Candidate<>(x, space.encode(x)))
                        .toList(),
                false);
    }

    /** An arm of single random points, whose first coordinate tells the arm. */
    private Arm marked(double mark, double weight) {
        return new Arm(
                Part.SAMPLE,
                () -> weight,
                running -> Strategy.once(wanted -> new Strategy.Batch(
                        List.of(new double[] {mark, context.random().nextDouble()}), solutions -> {})));
    }

    private Arm fixed(double[]... points) {
        return Arm.single(
                Part.SAMPLE,
                () -> told.isEmpty() ? 1 : 0,
                () -> Strategy.once(wanted -> new Strategy.Batch(
                        List.of(points),
                        solutions ->
                                told.add(solutions.stream().map(Solution::cost).toList()))));
    }

    private static long countOfArmOne(Scheduler<DoubleGene> scheduler, IntToDoubleFunction costOfArmOne) {
        long count = 0;
        for (int k = 0; k < 1_000; k++) {
            Candidate<DoubleGene> candidate = scheduler.ask(1, 1).get(0);
            count += (long) candidate.x()[0];
            scheduler.tell(candidate, candidate.x()[0] == 1 ? costOfArmOne.applyAsDouble(k) : 0);
        }
        return count;
    }

    @Test
    void withoutGainsTheSharesAreTheWeights() {
        assertThat(countOfArmOne(scheduler(marked(0, 9), marked(1, 1)), k -> 0)).isBetween(99L, 101L);
    }

    @Test
    void anArmThatAloneGainsGetsAllButTheOthersFloor() {
        assertThat(countOfArmOne(scheduler(marked(0, 9), marked(1, 1)), k -> -k))
                .isBetween(580L, 640L);
    }

    @Test
    void aPointIsHandedOutOnceAndItsStrategyIsToldInItsOwnOrder() {
        Fed.add(context, 7, 3, 3);
        Scheduler<DoubleGene> scheduler =
                scheduler(fixed(new double[] {1, 1}, new double[] {3, 3}, new double[] {2, 2}, new double[] {1, 1}));

        List<Candidate<DoubleGene>> candidates = scheduler.ask(9, 9);
        assertThat(candidates).extracting(Candidate::x).containsExactly(new double[] {1, 1}, new double[] {2, 2});
        scheduler.tell(candidates.get(1), null);
        assertThat(told).isEmpty();
        scheduler.tell(candidates.get(0), 5.0);

        assertThat(told).containsExactly(List.of(5.0, 7.0, Double.NaN, 5.0));
    }

    @Test
    void otherArmsFillTheRoomWhileOneWaits() {
        assertThat(scheduler(fixed(new double[] {4, 4}), marked(0, 0.001)).ask(5, 5))
                .extracting(candidate -> candidate.x()[0])
                .containsExactly(4.0, 0.0, 0.0, 0.0, 0.0);
    }
}
