package org.multimodal.contract.suite;

import org.junit.jupiter.api.Timeout;
import org.multimodal.contract.options.GuessContract;

/** The part of the contract that depends on how a technique searches. */
@Timeout(120)
public interface SearchContract
        extends BudgetContract,
                StreamContract,
                ChangeContract,
                EngineContract,
                ConstraintContract,
                SeedContract,
                FailureContract,
                ScaleContract,
                GuessContract {}
