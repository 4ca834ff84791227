package org.multimodal.rgaatp;

import org.multimodal.contract.suite.ParallelContract;

class RgaatpParallelTest extends ParallelContract {
    RgaatpParallelTest() {
        super(new RgaatpContractTest());
    }
}
