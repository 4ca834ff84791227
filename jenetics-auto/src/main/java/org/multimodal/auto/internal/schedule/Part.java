package org.multimodal.auto.internal.schedule;

/** What Auto is made of. The benchmarks leave out one part at a time, to show that each earns its place. */
public enum Part {
    /** Points from the engine's factory. */
    SAMPLE,
    /** The centre, and the first points around it. */
    OPENING,
    /** The trust region on a quadratic model. */
    TRUST_REGION,
    /** Bayesian optimisation with a Gaussian process. */
    GAUSSIAN_PROCESS,
    /** Descents that follow a gradient. */
    DESCENTS,
    /** The test of whether the landscape is one bowl. */
    RAYS,
    /** Descents from screened random points. */
    FRESH_STARTS,
    /** Descents from a good optimum after a step in all variables. */
    HOPS,
    /** The same after a few variables that may be one item's are drawn anew. */
    ITEM_HOPS,
    /** Searches along the axes through the best point. */
    AXES,
    /** CMA-ES in the whole domain, with a population that grows at each restart. */
    POPULATIONS,
    /** CMA-ES in small boxes anywhere. */
    SMALL_BOXES,
    /** CMA-ES around the best point and around the leaders of funnels. */
    FORKS,
    /** L-SHADE. */
    L_SHADE,
    /** The quadratic model that assists CMA-ES. */
    SURROGATE,
    /** The strategies for amounts again, by order of magnitude. */
    MAGNITUDES,
    /** Simulated annealing. */
    ANNEALING,
    /** The population pyramid. */
    PYRAMID,
    /** The engine's own selectors and alterers. */
    BREEDING,
    /** Gauss-Newton descents on the residuals of a fit. */
    GAUSS_NEWTON,

    /** Variations of points on a front. */
    VARIATIONS,

    /** The strategies for one objective, on weighted sums of several. */
    WEIGHTED_SUMS,

    /** The strategies for a random fitness. */
    NOISE,
    /** Tests of ends that are as good as the best: whether each is an optimum, and whether two share a plateau. */
    PLATEAUS,
    /** Shares that follow the gains. */
    SHARES;

    /** Tells whether the engine itself makes this part's points, which so keep its rules. */
    public boolean isTheEngines() {
        return this == SAMPLE || this == BREEDING;
    }
}
