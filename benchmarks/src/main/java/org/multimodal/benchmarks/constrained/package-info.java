/** Problems whose constraints come with the fitness. */
@NullMarked
package org.multimodal.benchmarks.constrained;

import org.jspecify.annotations.NullMarked;
