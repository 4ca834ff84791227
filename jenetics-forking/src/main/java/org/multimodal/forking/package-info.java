/** Parent and child populations over a divided space. Start with {@link org.multimodal.forking.Forking}. */
@NullMarked
package org.multimodal.forking;

import org.jspecify.annotations.NullMarked;
