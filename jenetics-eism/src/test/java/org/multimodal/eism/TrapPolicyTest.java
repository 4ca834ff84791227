package org.multimodal.eism;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.EvolutionDurations;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.common.internal.parts.Refinement;
import org.multimodal.contract.Fixtures;

class TrapPolicyTest {
    private static final Phenotype<DoubleGene, Double> RECORD = Phenotype.of(Fixtures.genotype(4, 4), 1, 0.0);

    /** Returns a population that has collapsed onto one point, as a stock engine's does, but for a mutant. */
    private static EvolutionResult<DoubleGene, Double> collapsedAt(double x, double y) {
        List<Phenotype<DoubleGene, Double>> members =
                new ArrayList<>(Collections.nCopies(9, Phenotype.of(Fixtures.genotype(x, y), 1, 1.0)));
        members.add(Phenotype.of(Fixtures.genotype(x, 4.9), 1, 9.0));
        return EvolutionResult.of(Optimize.MINIMUM, ISeq.of(members), 1, EvolutionDurations.ZERO, 0, 0, 0);
    }

    private static int generationsAt(TrapPolicy<Double> policy, double x, double y) {
        int generations = 1;
        while (policy.restart(collapsedAt(x, y), RECORD, Refinement.BY_CHANCE).isEmpty()) {
            generations++;
        }
        return generations;
    }

    @Test
    void laysATrapAroundACollapsedPopulationButNotItsMutants() {
        TrapPolicy<Double> policy = new TrapPolicy<>(1);
        generationsAt(policy, -2, 1);

        assertThat(policy.traps().contains(new double[] {-2.05, 1.05})).isTrue();
        assertThat(policy.traps().contains(new double[] {-2, 2})).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1, 1.05, 1", "1, 3, 30", "0, 1.05, 30"})
    void capturesOnlyThePopulationThatReturns(double probability, double y, int generations) {
        TrapPolicy<Double> policy = new TrapPolicy<>(probability);

        assertThat(generationsAt(policy, -2, 1)).isEqualTo(30);
        assertThat(generationsAt(policy, -2.05, y)).isEqualTo(generations);
    }
}
