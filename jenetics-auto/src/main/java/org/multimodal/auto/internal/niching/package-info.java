/** The search for all global optima, by hill-valley clustering. */
@NullMarked
package org.multimodal.auto.internal.niching;

import org.jspecify.annotations.NullMarked;
