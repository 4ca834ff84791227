package org.multimodal.auto;

import org.multimodal.contract.suite.ParallelContract;

class AllOptimaParallelTest extends ParallelContract {
    AllOptimaParallelTest() {
        super(new AllOptimaContractTest());
    }
}
