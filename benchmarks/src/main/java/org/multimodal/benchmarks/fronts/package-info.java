/** Problems with several objectives, and the hypervolume by which their fronts are scored. */
@NullMarked
package org.multimodal.benchmarks.fronts;

import org.jspecify.annotations.NullMarked;
