/** Other optimisers to compare with. It may use {@code measure} and {@code problems}. */
@NullMarked
package org.multimodal.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
