/** CMA-ES. It uses no other package of this module. */
@NullMarked
package org.multimodal.auto.internal.cma;

import org.jspecify.annotations.NullMarked;
