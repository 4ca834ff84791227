package org.multimodal.contract.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.multimodal.contract.Fixtures.engine;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Outcome;
import org.multimodal.common.Technique;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;
import org.multimodal.contract.suite.Subject;

/** Guesses are evaluated first and searched around, and the search stays global. */
public interface GuessContract extends Subject {
    @Test
    default void guessesComeFirstAndLeadIntoAWellThatChanceWouldMiss() {
        Recorder fitness = new Recorder(x -> Fixtures.bowl(x) < 1e-3 ? Fixtures.bowl(x) - 1 : 0);
        List<Genotype<DoubleGene>> guesses = List.of(Fixtures.genotype(-4, 0, 5), Fixtures.genotype(1.51, 1.49, 1.51));

        Outcome<DoubleGene, Double> outcome = builder(engine(fitness, 3).build())
                .startFrom(guesses)
                .evaluations(10_000)
                .seed(1)
                .build()
                .run();

        assertThat(fitness.points().subList(0, 2))
                .containsExactlyInAnyOrder(new double[] {-4, 0, Math.nextDown(5.0)}, new double[] {1.51, 1.49, 1.51});
        assertThat(fitness.calls()).isEqualTo(10_000);
        assertThat(outcome.best().fitness()).isCloseTo(-1, within(1e-6));
    }

    @Test
    default void aGuessAtALocalOptimumDoesNotHoldTheSearch() {
        assertThat(builder(engine(Fixtures::ripples, 2).build())
                        .startFrom(List.of(Fixtures.genotype(-2.48, -2.48)))
                        .evaluations(15_000)
                        .seed(1)
                        .build()
                        .run()
                        .best()
                        .fitness())
                .isLessThan(1e-5);
    }

    @Test
    default void refusesAGuessOfAnotherShapeOrOutsideTheBounds() {
        Technique.Builder<DoubleGene, Double, ?> builder =
                builder(engine(Fixtures::bowl, 2).build());

        assertThatIllegalArgumentException()
                .isThrownBy(builder.startFrom(List.of(Fixtures.genotype(1, 2), Fixtures.genotype(1, 2, 3)))::build)
                .withMessage("The chromosome lengths of guess 2 of startFrom must be the engine's [2], but was [3].");
        assertThatIllegalArgumentException()
                .isThrownBy(builder.startFrom(List.of(Fixtures.genotype(1, 7)))::build)
                .withMessage("Gene 2 of guess 1 of startFrom must be between -5.0 and 5.0, but was 7.0.");
    }
}
