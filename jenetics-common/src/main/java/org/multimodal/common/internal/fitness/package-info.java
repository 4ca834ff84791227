/** Fitness values that are more than a number: those with terms, and means of draws. */
@NullMarked
package org.multimodal.common.internal.fitness;

import org.jspecify.annotations.NullMarked;
