package org.multimodal.auto.internal;

/** What the portfolio is made of. The benchmarks leave out one part at a time, to show that each earns its place. */
public enum Part {
    /** Searches along the axes through the best point. */
    AXES,
    /** Quasi-Newton descents, from anywhere and from near the best point. */
    DESCENTS,
    /** CMA-ES started in large boxes with a large population, if the budget allows. */
    SWEEPS,
    /** CMA-ES started in small boxes, as in EISM. */
    SCOUTS,
    /** EISM's traps, for the scouts. */
    TRAPS,
    /** CMA-ES started around the leader of a funnel, as in the forking GA. */
    FORKS,
    /** L-SHADE. */
    EVOLUTION,
    /** More time for the search that holds the best, as for the bi-population GA's exploiter. */
    SHARES
}
