/** Differential evolution, as L-SHADE. It uses no other package of this module. */
@NullMarked
package org.multimodal.auto.internal.de;

import org.jspecify.annotations.NullMarked;
