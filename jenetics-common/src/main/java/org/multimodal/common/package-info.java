/**
 * The types that all techniques share. A {@link org.multimodal.common.Technique} decides where and when populations
 * start and stop, a {@link org.multimodal.common.Model} advances one population, and an
 * {@link org.multimodal.common.Arena} is that population's way to the fitness function.
 */
@NullMarked
package org.multimodal.common;

import org.jspecify.annotations.NullMarked;
