package org.multimodal.eism;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import org.multimodal.contract.suite.PlumbingContract;
import org.multimodal.contract.suite.RealContract;

class EismContractTest extends RealContract implements PlumbingContract {
    @Override
    public <C extends Number & Comparable<? super C>> Eism.Builder<C> builder(Engine<DoubleGene, C> engine) {
        return Eism.builder(engine);
    }
}
