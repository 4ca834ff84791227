package org.multimodal.rgaatp;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import org.multimodal.common.Model;
import org.multimodal.contract.suite.RealContract;

class RgaatpContractTest extends RealContract {
    @Override
    public <C extends Number & Comparable<? super C>> Rgaatp.Builder<C> builder(Engine<DoubleGene, C> engine) {
        return Rgaatp.builder(engine);
    }

    @Override
    public Rgaatp.Builder<Double> builderWithEngineAsModel(Engine<DoubleGene, Double> engine) {
        return Rgaatp.builder(engine).model(Model.ofZoomedEngine());
    }
}
