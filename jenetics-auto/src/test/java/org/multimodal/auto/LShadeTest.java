package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.jenetics.DoubleGene;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Event;
import org.multimodal.common.Model;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.contract.Fixtures;
import org.multimodal.eism.Eism;

class LShadeTest {
    private static List<Integer> sizes(Model model, long budget, int n) {
        return Eism.builder(
                        Fixtures.engine(Fixtures::ripples, n).populationSize(1).build())
                .model(model)
                .evaluations(budget)
                .seed(1)
                .build()
                .stream()
                .map(result -> result.population().size())
                .toList();
    }

    @Test
    void shrinksEvenlyWithTheEvaluations() {
        // After k of 200 evaluations the size is 40 - 36k/200.
        assertThat(sizes(LShade.of(40, 200), 200, 5)).startsWith(40, 26, 21, 17, 14, 12, 9, 8, 6, 5);
    }

    @Test
    void startsWithEighteenMembersAVariableUnlessTheBudgetIsShort() {
        assertThat(sizes(LShade.of(), 25_000, 2).get(0)).isEqualTo(36);
        assertThat(sizes(LShade.of(), 2_000, 2).get(0)).isEqualTo(9);
    }

    @Test
    void solvesRastriginInOneGo() {
        for (long seed = 1; seed <= 5; seed++) {
            List<Event<DoubleGene, Double>> restarts = new ArrayList<>();
            Outcome<DoubleGene, Double> outcome = Eism.builder(
                            Fixtures.engine(Fixtures::ripples, 6).build())
                    .model(LShade.of())
                    .evaluations(60_000)
                    .target(1e-8)
                    .seed(seed)
                    .listener(restarts::add)
                    .build()
                    .run();

            assertThat(outcome.stopReason()).isEqualTo(StopReason.TARGET);
            assertThat(restarts).noneMatch(event -> event instanceof Event.Restarted);
        }
    }

    @Test
    void refusesABadPlan() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LShade.of(3, 100))
                .withMessageContaining("populationSize");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LShade.of(50, 49))
                .withMessage("evaluations must be at least 50, but was 49.");
    }
}
