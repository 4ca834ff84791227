/** The scheduler in a run: the loop that asks and tells, the engine's constraint and operators, and the result. */
@NullMarked
package org.multimodal.auto.internal.search;

import org.jspecify.annotations.NullMarked;
