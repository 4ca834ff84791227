package org.multimodal.auto;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;

class AllOptimaContractTest extends MultimodalContractTest {
    @Override
    public <C extends Number & Comparable<? super C>> Multimodal.Builder<C> builder(Engine<DoubleGene, C> engine) {
        return Multimodal.builder(engine).allOptima();
    }
}
