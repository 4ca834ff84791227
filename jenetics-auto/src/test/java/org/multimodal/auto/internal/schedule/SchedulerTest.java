package org.multimodal.auto.internal.schedule;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.multimodal.auto.internal.Fed;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.plan.Row;
import org.multimodal.auto.internal.plan.Stage;
import org.multimodal.auto.internal.portfolio.Portfolio;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.contract.Fixtures;

class SchedulerTest {
    private final Genotype<DoubleGene> shape = Fixtures.genotype(0, 0);
    private final Space<DoubleGene> space = requireNonNull(Space.of(shape));
    private final Context context = Fed.context(shape);
    private final List<List<Double>> told = new ArrayList<>();

    /** The arms are those of the first parts. */
    private Scheduler<DoubleGene> scheduler(Plan plan, Arm... arms) {
        Portfolio portfolio = new Portfolio(context, facts -> plan, false);
        IntStream.range(0, arms.length).forEach(k -> portfolio.add(Part.values()[k], arms[k]));
        return new Scheduler<>(
                context,
                portfolio,
                (points, source) -> points.stream()
                        .map(x -> new Candidate<>(x, space.encode(x)))
                        .toList(),
                false);
    }

    private static List<Row> rows(double... shares) {
        return IntStream.range(0, shares.length)
                .mapToObj(k -> new Row(Part.values()[k], shares[k]))
                .toList();
    }

    private static Plan plan(double... shares) {
        return new Plan(List.of(), rows(shares), List.of());
    }

    /** An arm of single random points, whose first coordinate tells the arm. */
    private Arm marked(double mark, @Nullable Object search) {
        return Arm.of(
                () -> true,
                running -> Strategy.once(
                        wanted -> new Strategy.Batch(
                                List.of(new double[] {mark, context.random().nextDouble()}), solutions -> {}),
                        search,
                        0));
    }

    private Arm fixed(double[]... points) {
        return Arm.single(
                told::isEmpty,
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
    void withoutGainsTheSharesAreThePlans() {
        assertThat(countOfArmOne(scheduler(plan(9, 1), marked(0, null), marked(1, null)), k -> 0))
                .isBetween(99L, 101L);
    }

    @Test
    void anArmThatAloneGainsGetsAllButTheOthersFloor() {
        assertThat(countOfArmOne(scheduler(plan(9, 1), marked(0, null), marked(1, null)), k -> -k))
                .isBetween(770L, 820L);
    }

    @Test
    void aLongSearchKeepsItsShareWhileAnotherGains() {
        // Its 0.9 stands beside the 0.82 that the other earns.
        assertThat(countOfArmOne(scheduler(plan(9, 1), marked(0, "long"), marked(1, null)), k -> -k))
                .isBetween(440L, 480L);
    }

    @Test
    void aStageHoldsWithinItsEvaluations() {
        Plan plan = new Plan(List.of(new Stage(Part.values()[1], 300, List.of())), rows(1), List.of());

        assertThat(countOfArmOne(scheduler(plan, marked(0, null), marked(1, null)), k -> 0))
                .isEqualTo(300);
    }

    @Test
    void aPointIsHandedOutOnceAndItsStrategyIsToldInItsOwnOrder() {
        Fed.add(context, 7, 3, 3);
        Scheduler<DoubleGene> scheduler = scheduler(
                plan(1), fixed(new double[] {1, 1}, new double[] {3, 3}, new double[] {2, 2}, new double[] {1, 1}));

        List<Candidate<DoubleGene>> candidates = scheduler.ask(9, 9);
        assertThat(candidates).extracting(Candidate::x).containsExactly(new double[] {1, 1}, new double[] {2, 2});
        scheduler.tell(candidates.get(1), null);
        assertThat(told).isEmpty();
        scheduler.tell(candidates.get(0), 5.0);

        assertThat(told).containsExactly(List.of(5.0, 7.0, Double.NaN, 5.0));
    }

    @Test
    void otherArmsFillTheRoomWhileOneWaits() {
        assertThat(scheduler(plan(1, 0.001), fixed(new double[] {4, 4}), marked(0, null))
                        .ask(5, 5))
                .extracting(candidate -> candidate.x()[0])
                .containsExactly(4.0, 0.0, 0.0, 0.0, 0.0);
    }
}
