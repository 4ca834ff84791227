package org.multimodal.auto;

import org.multimodal.contract.suite.ParallelContract;
import org.multimodal.contract.suite.PlumbingContract;

class MultimodalParallelTest extends ParallelContract implements PlumbingContract {
    MultimodalParallelTest() {
        super(new MultimodalContractTest());
    }
}
