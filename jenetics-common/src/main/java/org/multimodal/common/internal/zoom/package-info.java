/** The user's engine as a model, with and without the zoom window. It may use {@code population} and all below that. */
@NullMarked
package org.multimodal.common.internal.zoom;

import org.jspecify.annotations.NullMarked;
