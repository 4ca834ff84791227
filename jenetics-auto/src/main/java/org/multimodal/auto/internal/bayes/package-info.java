/** Bayesian optimisation: a Gaussian process over amounts and labels, and the points that it favours. */
@NullMarked
package org.multimodal.auto.internal.bayes;

import org.jspecify.annotations.NullMarked;
