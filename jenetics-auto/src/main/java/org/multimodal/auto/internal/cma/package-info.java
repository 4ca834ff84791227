/** CMA-ES, and the quadratic surrogate that assists it. */
@NullMarked
package org.multimodal.auto.internal.cma;

import org.jspecify.annotations.NullMarked;
