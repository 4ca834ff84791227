package org.multimodal.contract.suite;

import org.multimodal.contract.options.WorkersContract;

/** The contract of a technique on {@code DoubleGene}. Growth in time is left to the benchmarks. */
public abstract class RealContract implements SearchContract, OptionsContract, WorkersContract, GrowthContract {}
