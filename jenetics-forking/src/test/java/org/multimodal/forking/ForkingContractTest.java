package org.multimodal.forking;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import org.multimodal.contract.suite.RealContract;

class ForkingContractTest extends RealContract {
    @Override
    public <C extends Number & Comparable<? super C>> Forking.Builder<C> builder(Engine<DoubleGene, C> engine) {
        return Forking.builder(engine);
    }
}
