package org.multimodal.eism;

import org.multimodal.contract.suite.ParallelContract;

class EismParallelTest extends ParallelContract {
    EismParallelTest() {
        super(new EismContractTest());
    }
}
