/** Searches from one point: quasi-Newton descent and coordinate search. It uses no other package of this module. */
@NullMarked
package org.multimodal.auto.internal.local;

import org.jspecify.annotations.NullMarked;
