/** Searches that run side by side, so that many workers have work. */
@NullMarked
package org.multimodal.common.internal.islands;

import org.jspecify.annotations.NullMarked;
