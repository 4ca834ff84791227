package org.multimodal.auto;

import io.jenetics.BitGene;
import io.jenetics.engine.Engine;
import org.junit.jupiter.api.Tag;
import org.multimodal.common.Technique;
import org.multimodal.contract.Fixtures;

@Tag("parallel")
class AutoParallelBitContractTest extends AutoBitContractTest {
    @Override
    protected Technique.Builder<BitGene, Double, ?> builder(Engine<BitGene, Double> engine) {
        return Auto.builder(Fixtures.withEvaluator(engine, members -> {
                    Fixtures.dawdle();
                    return engine.eval(members);
                }))
                .workers(16);
    }
}
