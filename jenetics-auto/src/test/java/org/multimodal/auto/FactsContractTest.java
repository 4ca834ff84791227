package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.common.Constrained;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.Variables;

/** Budget, seed and journal hold under limits, noise and conditions too, in short runs and long ones. */
class FactsContractTest {

    private static final Variables.Variable<Boolean> RIBBED = Variables.yesOrNo("ribbed");
    private static final Variables.Variable<Integer> RIBS =
            Variables.logWhole("ribs", 1, 50).onlyIf(RIBBED, true);
    private static final Variables.Variable<Double> WALL = Variables.real("wall", 0.5, 8);
    private static final Variables.Variable<Double> RADIUS = Variables.logReal("radius", 1, 100);

    private final AtomicInteger calls = new AtomicInteger();

    private Auto.Builder<DoubleGene, Constrained> search(boolean noisy, int workers, int budget, int crashAt) {
        Function<Variables.Values, Constrained> simulate = tube -> {
            if (calls.incrementAndGet() == crashAt) {
                throw new IllegalStateException("The power is off.");
            }
            double ribs = tube.get(RIBBED) ? tube.get(RIBS) : 0;
            double sag = 400 / (tube.get(WALL) * Math.pow(tube.get(RADIUS), 2) * (1 + Math.sqrt(ribs)));
            double noise = noisy ? 0.1 * RandomRegistry.random().nextGaussian() : 0;
            return Constrained.minimize(tube.get(RADIUS) * (tube.get(WALL) + 0.05 * ribs) + noise)
                    .atMost(sag, 2);
        };
        Auto.Builder<DoubleGene, Constrained> builder = Auto.builder(
                        Engine.builder(simulate, Variables.of(RIBBED, RIBS, WALL, RADIUS))
                                .minimizing()
                                .executor(Runnable::run)
                                .build())
                .workers(workers)
                .evaluations(budget)
                .seed(3);
        return noisy ? builder.noisy() : builder;
    }

    /** Without ribs the least weight is 10, and with two it is 7.72. */
    @ParameterizedTest
    @CsvSource({"false, 1, 80", "false, 8, 96", "true, 1, 80", "true, 8, 96", "true, 8, 2000"})
    void mostRunsFindTheRibs(boolean noisy, int workers, int budget) {
        assertThat(LongStream.range(0, 5)
                        .mapToObj(seed -> search(noisy, workers, budget, -1)
                                .seed(seed)
                                .build()
                                .run()
                                .best()
                                .fitness()
                                .doubleValue()))
                .filteredOn(weight -> weight > 7.5 && weight < 9)
                .hasSizeGreaterThanOrEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"false, 1, 80", "false, 8, 96", "false, 8, 2000", "true, 1, 80", "true, 8, 96", "true, 8, 2000"})
    void aCrashedRunResumesToTheEndOfAnUninterruptedOne(boolean noisy, int workers, int budget, @TempDir Path folder) {
        Outcome<DoubleGene, Constrained> whole =
                search(noisy, workers, budget, -1).build().run();
        assertThat(calls.getAndSet(0)).isEqualTo(budget);
        assertThat(whole.isFeasible()).isTrue();

        Auto<DoubleGene, Constrained> journalled = search(noisy, workers, budget, budget / 2)
                .journal(folder.resolve("run.csv"))
                .build();
        assertThatThrownBy(journalled::run).isInstanceOf(SearchException.class);

        assertThat(journalled.run().best().fitness()).isEqualTo(whole.best().fitness());
        assertThat(calls).hasValue(budget + 1);
    }
}
