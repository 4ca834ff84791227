package org.multimodal.contract.suite;

import org.junit.jupiter.api.Timeout;
import org.multimodal.contract.options.GuessContract;
import org.multimodal.contract.options.JournalContract;
import org.multimodal.contract.options.TimeContract;
import org.multimodal.contract.options.ToleranceContract;
import org.multimodal.contract.options.WorkersContract;

/** All nine points of the contract, for a technique on {@code DoubleGene}. Growth in time is left to the benchmarks. */
@Timeout(120)
public abstract class RealContract
        implements BudgetContract,
                StreamContract,
                ChangeContract,
                EngineContract,
                ConstraintContract,
                SeedContract,
                FailureContract,
                ScaleContract,
                SettingsContract,
                GrowthContract,
                JournalContract,
                TimeContract,
                ToleranceContract,
                GuessContract,
                WorkersContract {}
