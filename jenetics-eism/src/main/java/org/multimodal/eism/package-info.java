/** Trap-aware restarts. Start with {@link org.multimodal.eism.Eism}. */
@NullMarked
package org.multimodal.eism;

import org.jspecify.annotations.NullMarked;
