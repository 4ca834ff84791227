/** Climbs, and restarts only from points above the best so far. Start with {@link org.multimodal.rgaatp.Rgaatp}. */
@NullMarked
package org.multimodal.rgaatp;

import org.jspecify.annotations.NullMarked;
