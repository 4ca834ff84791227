/**
 * Problems whose local optima come from their subject. A citation names the source of a model. Unless a problem's best
 * value is a published one, its sizes and data are this suite's own.
 */
@NullMarked
package org.multimodal.benchmarks.natural;

import org.jspecify.annotations.NullMarked;
