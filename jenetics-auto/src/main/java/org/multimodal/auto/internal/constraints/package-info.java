/** Sequential quadratic programming, which uses the value of each term of a constrained fitness. */
@NullMarked
package org.multimodal.auto.internal.constraints;

import org.jspecify.annotations.NullMarked;
