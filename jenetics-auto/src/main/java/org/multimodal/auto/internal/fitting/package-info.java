/** Least squares: Gauss-Newton descents, and the standard errors at their end. */
@NullMarked
package org.multimodal.auto.internal.fitting;

import org.jspecify.annotations.NullMarked;
