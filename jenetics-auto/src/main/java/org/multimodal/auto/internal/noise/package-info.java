/** The strategies for a fitness that is random, and the tests that tell which of two points is better. */
@NullMarked
package org.multimodal.auto.internal.noise;

import org.jspecify.annotations.NullMarked;
