/** Differential evolution, as L-SHADE. */
@NullMarked
package org.multimodal.auto.internal.de;

import org.jspecify.annotations.NullMarked;
