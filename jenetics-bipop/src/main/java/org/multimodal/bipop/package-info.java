/** Explorer and exploiter populations, for any gene type. Start with {@link org.multimodal.bipop.Bipop}. */
@NullMarked
package org.multimodal.bipop;

import org.jspecify.annotations.NullMarked;
