/**
 * The gate, which is the one way to the fitness: constraint, budget, journal and best so far. It knows no gene type and
 * no search. It may use {@code journal} and {@code util}.
 */
@NullMarked
package org.multimodal.common.internal.evaluation;

import org.jspecify.annotations.NullMarked;
