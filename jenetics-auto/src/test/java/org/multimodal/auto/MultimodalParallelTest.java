package org.multimodal.auto;

import org.multimodal.contract.suite.ParallelContract;

class MultimodalParallelTest extends ParallelContract {
    MultimodalParallelTest() {
        super(new MultimodalContractTest());
    }
}
