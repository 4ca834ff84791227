/** Calls of the user's evaluator: in batches or on workers, and what ends them. */
@NullMarked
package org.multimodal.common.internal.calls;

import org.jspecify.annotations.NullMarked;
