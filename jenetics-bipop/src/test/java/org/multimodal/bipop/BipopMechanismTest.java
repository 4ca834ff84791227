package org.multimodal.bipop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multimodal.contract.Fixtures.engine;
import static org.multimodal.contract.Scripted.at;
import static org.multimodal.contract.Scripted.stay;

import io.jenetics.DoubleGene;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;
import org.multimodal.contract.Scripted;

/** The two populations under the default options, with two variables. */
class BipopMechanismTest {
    /** Returns who made each generation: F for the first population, and e for later ones. */
    private static String turns(double spread, UnaryOperator<Bipop.Builder<DoubleGene, Double>> options) {
        Recorder fitness = new Recorder(Fixtures::bowl);
        Scripted model = new Scripted(k -> k == 0 ? stay(spread, at(1, 1), 99) : stay(2, at(-2.5, -2.5), 99));
        options.apply(Bipop.builder(engine(fitness, 2).build()))
                .model(model)
                .evaluations(5 * 13)
                .seed(1)
                .build()
                .run();
        return IntStream.range(0, 13)
                .mapToObj(k -> fitness.points().get(5 * k)[0] > 0 ? "F" : "e")
                .collect(Collectors.joining());
    }

    @Test
    void anExplorerThatHasLocatedItsOptimumRefinesItInEveryFifthGeneration() {
        assertThat(turns(1e-3, builder -> builder)).isEqualTo("FFeeeFeeeeFee");
    }

    @Test
    void anExplorerThatIsStillSpreadOutGoesOn() {
        assertThat(turns(0.1, builder -> builder)).isEqualTo("F".repeat(13));
    }

    @Test
    void withNoShareForTheExploiterTheExplorerRefines() {
        assertThat(turns(1e-3, builder -> builder.explorerShare(1))).isEqualTo("F".repeat(13));
    }
}
