package org.multimodal.contract.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.multimodal.contract.Fixtures;

/** What an endless stream holds on to stays bounded, and with it the work of a generation. */
public interface GrowthContract extends Subject {
    @Test
    @Tag("memory")
    default void anEndlessStreamStopsGrowing() {
        AtomicLong calls = new AtomicLong();
        // Thousands of optima, so that there is always something new to remember.
        ToDoubleFunction<double[]> fitness = x -> {
            calls.incrementAndGet();
            return Math.sin(70 * x[0]) * Math.sin(70 * x[1]) + 0.01 * Fixtures.bowl(x);
        };
        Iterator<?> stream =
                builder(Fixtures.engine(fitness, 2)
                                .populationSize(12 * workers())
                                .build())
                        .seed(1)
                        .build()
                        .stream()
                        .iterator();

        long early = heapAfter(stream, calls, 150_000);
        long late = heapAfter(stream, calls, 450_000);

        assertThat(stream.hasNext()).isTrue();
        assertThat(late - early).as("bytes gained").isLessThan(1_500_000L * islands());
    }

    private static long heapAfter(Iterator<?> stream, AtomicLong calls, long evaluations) {
        while (calls.get() < evaluations) {
            stream.next();
        }
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
