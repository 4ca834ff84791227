/** The benchmark commands. */
@NullMarked
package org.multimodal.benchmarks;

import org.jspecify.annotations.NullMarked;
