package org.multimodal.auto.internal.cma;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StagnationTest {
    @Test
    void stagnationSetsInAfterThreeIdleStretches() {
        // One variable and 30 offspring make a stretch 11 generations long.
        Stagnation stagnation = new Stagnation(1, 30);

        for (int generation = 0; generation < 44; generation++) {
            assertThat(stagnation.isStagnant()).isFalse();
            stagnation.record(1, 2);
        }

        assertThat(stagnation.isStagnant()).isTrue();
    }
}
