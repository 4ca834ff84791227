/** The search for genotypes that are not real variables alone. */
@NullMarked
package org.multimodal.auto.internal.mixed;

import org.jspecify.annotations.NullMarked;
