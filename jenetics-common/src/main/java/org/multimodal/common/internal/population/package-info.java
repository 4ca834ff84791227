/**
 * Populations of real variables: where they are placed, how they progress, and the optima that they end in. It may use
 * {@code run}, {@code evaluation}, {@code geometry} and {@code util}.
 */
@NullMarked
package org.multimodal.common.internal.population;

import org.jspecify.annotations.NullMarked;
