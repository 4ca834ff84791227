package org.multimodal.nurga;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import org.multimodal.contract.suite.RealContract;

class NurgaContractTest extends RealContract {
    @Override
    public <C extends Number & Comparable<? super C>> Nurga.Builder<C> builder(Engine<DoubleGene, C> engine) {
        return Nurga.builder(engine);
    }
}
