/** The searches that use the value of each term of a {@link org.multimodal.common.Constrained} fitness. */
@NullMarked
package org.multimodal.auto.internal.constraints;

import org.jspecify.annotations.NullMarked;
