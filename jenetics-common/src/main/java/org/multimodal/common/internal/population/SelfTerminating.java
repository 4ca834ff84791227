package org.multimodal.common.internal.population;

import org.multimodal.common.Population;

/** A population that always says when it has converged, so that a long wait for a better point must not end it. */
public interface SelfTerminating extends Population {}
