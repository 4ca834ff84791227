/** The strategies for several objectives, which extend and fill a front. */
@NullMarked
package org.multimodal.auto.internal.front;

import org.jspecify.annotations.NullMarked;
