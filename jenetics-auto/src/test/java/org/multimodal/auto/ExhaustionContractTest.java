package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import io.jenetics.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.common.Variables;
import org.multimodal.common.Variables.Values;
import org.multimodal.common.Variables.Variable;

/** A space with conditions is exhausted only when each of its points has been tried, however rarely a draw finds it. */
class ExhaustionContractTest {
    /** Returns yes-or-no variables, each of which is active only if the one before is true. */
    private static List<Variable<Boolean>> chain(int length) {
        List<Variable<Boolean>> chain = new ArrayList<>(List.of(Variables.yesOrNo("step 0")));
        while (chain.size() < length) {
            chain.add(Variables.yesOrNo("step " + chain.size()).onlyIf(chain.get(chain.size() - 1), true));
        }
        return chain;
    }

    private static Variables of(List<? extends Variable<?>> first, Variable<?>... more) {
        List<Variable<?>> all = new ArrayList<>(first);
        all.addAll(List.of(more));
        return Variables.of(all.toArray(Variable<?>[]::new));
    }

    /** The fitness leads away from the points with many active variables. */
    private static void assertExhaustedAfter(int points, Variables variables) {
        List<Values> tried = new ArrayList<>();
        Function<Values, Integer> length = values -> {
            tried.add(values);
            return values.toString().length();
        };

        Outcome<DoubleGene, Integer> outcome = Auto.builder(Engine.builder(length, variables)
                        .minimizing()
                        .executor(Runnable::run)
                        .build())
                .evaluations(5_000)
                .seed(1)
                .build()
                .run();

        assertThat(outcome.stopReason()).isEqualTo(StopReason.EXHAUSTED);
        assertThat(tried).hasSize(points).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 22, 70})
    void aChainHasOnePointMoreThanVariables(int length) {
        assertExhaustedAfter(length + 1, of(chain(length)));
    }

    @Test
    void eachOptionMayHaveVariablesOfItsOwn() {
        Variable<Integer> method = Variables.whole("method", -5, 54);
        List<Variable<?>> settings = new ArrayList<>();
        for (int k = 0; k < 30; k++) {
            settings.add(Variables.whole("setting " + k, 1, 3).onlyIf(method, 2 * k - 5));
        }

        assertExhaustedAfter(30 + 30 * 3, of(settings, method));
    }

    @Test
    void aVariableMayHaveSeveralParentsOrOneValue() {
        List<Variable<Boolean>> chain = chain(25);
        Variable<Double> wall = Variables.stepped("wall", 0.5, 2, 0.5);
        Variable<String> rib = Variables.oneOf("rib", List.of("flat", "round", "hollow"))
                .onlyIf(wall, 0.5, 1.5)
                .onlyIf(chain.get(24), true);
        Variable<Integer> pinned = Variables.whole("pinned", 4, 4).onlyIf(wall, 2.0);

        assertExhaustedAfter(25 * 4 + 2 + 2 * 3, of(chain, rib, pinned, wall));
    }

    @Test
    void aRealVariableAtTheEndOfAChainIsNeverExhausted() {
        List<Variable<Boolean>> chain = chain(22);
        Variables variables = of(chain, Variables.real("gain", 0, 1).onlyIf(chain.get(21), true));
        Function<Values, Integer> length = values -> values.toString().length();

        Outcome<DoubleGene, Integer> outcome = Auto.builder(
                        Engine.builder(length, variables).minimizing().build())
                .evaluations(60)
                .seed(1)
                .build()
                .run();

        assertThat(outcome.stopReason()).isEqualTo(StopReason.BUDGET);
    }

    @Test
    void aStudyHandsOutEveryPointOfAChain() {
        int trials = 0;
        try (Study<Values, Integer> study =
                Study.builder(of(chain(22)), Optimize.MINIMUM).seed(1).build()) {
            for (List<Study.Trial<Values>> plate = study.ask(4); !plate.isEmpty(); plate = study.ask(4)) {
                plate.forEach(trial ->
                        study.tell(trial.number(), trial.value().toString().length()));
                trials += plate.size();
            }
        }

        assertThat(trials).isEqualTo(23);
    }
}
