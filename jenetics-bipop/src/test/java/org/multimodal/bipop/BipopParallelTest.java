package org.multimodal.bipop;

import org.multimodal.contract.suite.ParallelContract;

class BipopParallelTest extends ParallelContract {
    BipopParallelTest() {
        super(new BipopContractTest());
    }
}
