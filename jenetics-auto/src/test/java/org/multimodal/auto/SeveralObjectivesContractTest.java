package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import io.jenetics.ext.moea.Vec;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.multimodal.bipop.Bipop;
import org.multimodal.common.SearchException;
import org.multimodal.contract.Fixtures;

class SeveralObjectivesContractTest {
    private final AtomicInteger calls = new AtomicInteger();

    private Engine<DoubleGene, Vec<double[]>> engine(int objectives) {
        Function<Genotype<DoubleGene>, Vec<double[]>> fitness = genotype -> {
            calls.incrementAndGet();
            return Vec.of(Arrays.copyOf(Fixtures.coordinates(genotype), objectives));
        };
        return Engine.builder(fitness, Fixtures.genotype(0, 0))
                .executor(Runnable::run)
                .build();
    }

    @Test
    void aSearchForOneObjectiveRefusesAVecAtItsFirstValue() {
        assertThatThrownBy(Bipop.builder(engine(2)).evaluations(500).build()::run)
                .isInstanceOf(SearchException.class)
                .hasMessageContaining("several objectives");
        assertThatThrownBy(Auto.builder(engine(2))
                        .noisy()
                        .tolerateFailures()
                        .evaluations(500)
                        .build()::run)
                .hasMessageContaining("several objectives");
        assertThat(calls).hasValue(2);
    }

    @Test
    void aVecOfOneObjectiveIsAnOrdinaryFitness() {
        assertThat(Auto.builder(engine(1))
                        .evaluations(500)
                        .seed(1)
                        .build()
                        .run()
                        .best()
                        .fitness()
                        .data()[0])
                .isGreaterThan(4.9);
    }
}
