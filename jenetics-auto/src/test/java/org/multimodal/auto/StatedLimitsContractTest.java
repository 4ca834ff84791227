package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.engine.Engine;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Fit;
import org.multimodal.common.Outcome;
import org.multimodal.common.Residuals;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Jvm;

/** The largest problems run in the heap that the docs state, and larger ones are refused. */
class StatedLimitsContractTest {
    private static <G extends Gene<?, G>> Auto.Builder<G, Double> mixed(int wholes, int reals) {
        Genotype<G> shape = Fixtures.mixed(IntegerChromosome.of(0, 1_000, wholes), DoubleChromosome.of(-5, 5, reals));
        Function<Genotype<G>, Double> fitness = genotype -> genotype.stream()
                .flatMap(chromosome -> chromosome.stream())
                .mapToDouble(gene -> Math.abs(((Number) gene.allele()).doubleValue() - 1))
                .sum();
        return Auto.builder(Engine.builder(fitness, shape).minimizing().build()).seed(1);
    }

    @Test
    void oneMixedVariableTooManyIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(mixed(100_000, 1)::build)
                .withMessageContainingAll("at most 100000", "100001");
    }

    @ParameterizedTest
    @ValueSource(strings = {"residuals", "mixed"})
    @Tag("memory")
    void theLargestProblemsRunInHalfAGigabyte(String problem) throws IOException, InterruptedException {
        assertThat(Jvm.start(List.of("-Xmx512m"), Largest.class, problem).waitFor())
                .isZero();
    }

    /** Fails unless the run that its argument names ends well. */
    static final class Largest {
        public static void main(String[] args) {
            if (args[0].equals("residuals")) {
                fitAMillionResiduals();
            } else {
                assertThat(mixed(50_000, 50_000).evaluations(150).build().run().evaluations())
                        .isEqualTo(150);
            }
        }

        private static void fitAMillionResiduals() {
            Function<double[], Residuals> line = p -> {
                double[] residuals = new double[1_000_000];
                Arrays.setAll(residuals, k -> (p[0] - 2) * k / 1e6 + p[1] - 1 + (k % 3 - 1) / 10.0);
                return Residuals.of(residuals);
            };
            Function<Genotype<DoubleGene>, Residuals> fitness = genotype ->
                    line.apply(genotype.chromosome().as(DoubleChromosome.class).toArray());

            Outcome<DoubleGene, Residuals> outcome = Auto.builder(Engine.builder(fitness, DoubleChromosome.of(-5, 5, 2))
                            .minimizing()
                            .build())
                    .evaluations(100)
                    .seed(1)
                    .build()
                    .run();

            assertThat(outcome.evaluations()).isEqualTo(100);
            assertThat(outcome.fit().state(0)).isEqualTo(Fit.State.DETERMINED);
        }
    }
}
