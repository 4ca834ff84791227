/** The BBOB functions, their mixed-integer variants, and their measure. */
@NullMarked
package org.multimodal.benchmarks.bbob;

import org.jspecify.annotations.NullMarked;
