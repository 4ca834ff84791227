package org.multimodal.auto;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import org.multimodal.common.Model;
import org.multimodal.contract.suite.PlumbingContract;
import org.multimodal.contract.suite.RealContract;

class MultimodalContractTest extends RealContract implements PlumbingContract {
    @Override
    public <C extends Number & Comparable<? super C>> Multimodal.Builder<C> builder(Engine<DoubleGene, C> engine) {
        return Multimodal.builder(engine);
    }

    @Override
    public Multimodal.Builder<Double> builderWithEngineAsModel(Engine<DoubleGene, Double> engine) {
        return builder(engine).model(Model.ofZoomedEngine());
    }
}
