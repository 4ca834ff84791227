/** The techniques combined, with nothing to tune. Start with {@link org.multimodal.auto.Multimodal}. */
@NullMarked
package org.multimodal.auto;

import org.jspecify.annotations.NullMarked;
