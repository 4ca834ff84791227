package org.multimodal.forking;

import org.multimodal.contract.suite.ParallelContract;

class ForkingParallelTest extends ParallelContract {
    ForkingParallelTest() {
        super(new ForkingContractTest());
    }
}
