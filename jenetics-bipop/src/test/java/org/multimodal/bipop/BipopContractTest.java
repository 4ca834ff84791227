package org.multimodal.bipop;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import org.multimodal.contract.suite.RealContract;

class BipopContractTest extends RealContract {
    @Override
    public <C extends Number & Comparable<? super C>> Bipop.Builder<DoubleGene, C> builder(
            Engine<DoubleGene, C> engine) {
        return Bipop.builder(engine);
    }

    @Override
    public boolean takesAnyGene() {
        return true;
    }
}
