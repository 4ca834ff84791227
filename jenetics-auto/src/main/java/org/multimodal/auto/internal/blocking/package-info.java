/** The numerical cores as {@link org.multimodal.common.Model}s, and the search that restarts a user's own model. */
@NullMarked
package org.multimodal.auto.internal.blocking;

import org.jspecify.annotations.NullMarked;
