package org.multimodal.auto.internal.schedule;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.strategy.Strategy;

/**
 * The source of one kind of strategy, as the scheduler sees it. Asking it a question changes nothing.
 *
 * @param isReady tells whether it has work now
 * @param opens tells whether that is the work for which it may lead a stage of the opening
 * @param start starts a strategy, given how many of this arm wait for results. It returns null if no more should run.
 */
public record Arm(BooleanSupplier isReady, BooleanSupplier opens, IntFunction<@Nullable Strategy> start) {
    public static final Arm NONE = of(() -> false, running -> null);

    public static Arm of(BooleanSupplier isReady, IntFunction<@Nullable Strategy> start) {
        return new Arm(isReady, () -> true, start);
    }

    /** Returns an arm that runs one strategy at a time. */
    public static Arm single(BooleanSupplier isReady, Supplier<Strategy> start) {
        return of(isReady, running -> running == 0 ? start.get() : null);
    }

    /** Returns an arm that runs a whole plan of other arms, batch by batch. */
    public static Arm following(Budget budget, Supplier<Plan> plan, Function<Part, Arm> arms) {
        Agenda agenda = new Agenda(budget, plan, arms);
        return of(() -> true, running -> {
            agenda.begin();
            Lane lane = agenda.next();
            return lane == null
                    ? null
                    : Strategy.once(wanted -> {
                        List<Lane.Place> places = lane.take(Integer.MAX_VALUE, wanted);
                        agenda.charge(lane, places.size(), places.size());
                        return new Strategy.Batch(
                                places.stream().map(lane::point).toList(),
                                solutions -> IntStream.range(0, places.size())
                                        .forEach(k -> places.get(k).answer(solutions.get(k))));
                    });
        });
    }

    /** Returns this arm, which leads the opening only while a test holds. */
    public Arm opening(BooleanSupplier test) {
        return new Arm(isReady, test, start);
    }
}
