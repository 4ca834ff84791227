/** The non-uniform mapping of offspring towards the best point. Start with {@link org.multimodal.nurga.Nurga}. */
@NullMarked
package org.multimodal.nurga;

import org.jspecify.annotations.NullMarked;
