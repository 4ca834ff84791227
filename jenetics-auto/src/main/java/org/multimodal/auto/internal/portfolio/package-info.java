/** Gathers the facts of a run for its plan, and makes the arm of each strategy. */
@NullMarked
package org.multimodal.auto.internal.portfolio;

import org.jspecify.annotations.NullMarked;
