package org.multimodal.auto.internal.portfolio;

/** What the portfolio is made of. The benchmarks leave out one part at a time, to show that each earns its place. */
public enum Part {
    /** Quasi-Newton descents. */
    DESCENTS,
    /** Searches along the axes through the best point. */
    AXES,
    /** CMA-ES in the whole domain, with a population that grows at each restart. */
    POPULATIONS,
    /** CMA-ES in small boxes anywhere. */
    SMALL_BOXES,
    /** CMA-ES around the leaders of funnels. */
    FORKS,
    /** L-SHADE. */
    L_SHADE,
    /** The quadratic model that assists CMA-ES. */
    SURROGATE,
    /** Shares that follow the gains. */
    SHARES,
    /** The search by order of magnitude. */
    MAGNITUDES
}
