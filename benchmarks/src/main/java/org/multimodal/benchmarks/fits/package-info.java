/**
 * Least-squares problems: NIST's regressions, those of Moré, Garbow and Hillstrom, and calibrations of differential
 * equations.
 */
@NullMarked
package org.multimodal.benchmarks.fits;

import org.jspecify.annotations.NullMarked;
