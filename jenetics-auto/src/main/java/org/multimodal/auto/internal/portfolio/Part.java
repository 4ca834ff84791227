package org.multimodal.auto.internal.portfolio;

/** What the portfolio is made of. The benchmarks leave out one part at a time, to show that each earns its place. */
public enum Part {
    /** Searches along the axes through the best point. */
    COORDINATE_SEARCH,
    /** Quasi-Newton descents, from anywhere and from near the best point. */
    QUASI_NEWTON,
    /** CMA-ES started in large boxes with a large population, if the budget allows. */
    LARGE_POPULATIONS,
    /** CMA-ES started in small boxes, as in EISM. */
    SMALL_BOXES,
    /** EISM's traps, for the starts in small boxes. */
    TRAPS,
    /** CMA-ES started around the leader of a funnel, as in the forking GA. */
    FORKS,
    /** L-SHADE. */
    L_SHADE,
    /** More time for the search that holds the best, as for the bi-population GA's exploiter. */
    SHARES
}
