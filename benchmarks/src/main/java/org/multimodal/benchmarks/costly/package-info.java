/** Problems on named variables, for budgets of tens of evaluations. */
@NullMarked
package org.multimodal.benchmarks.costly;

import org.jspecify.annotations.NullMarked;
