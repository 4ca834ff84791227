package org.multimodal.nurga;

import org.multimodal.contract.suite.ParallelContract;

class NurgaParallelTest extends ParallelContract {
    NurgaParallelTest() {
        super(new NurgaContractTest());
    }
}
