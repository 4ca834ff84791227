package org.multimodal.eism;

import org.multimodal.contract.suite.ParallelContract;
import org.multimodal.contract.suite.PlumbingContract;

class EismParallelTest extends ParallelContract implements PlumbingContract {
    EismParallelTest() {
        super(new EismContractTest());
    }
}
