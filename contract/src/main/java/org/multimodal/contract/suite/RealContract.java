package org.multimodal.contract.suite;

/** The whole contract, for a technique on {@code DoubleGene}. Growth in time is left to the benchmarks. */
public abstract class RealContract implements SearchContract, PlumbingContract {}
