/** Strategies that fit a model to all known evaluations, and so make the most of a few. */
@NullMarked
package org.multimodal.auto.internal.model;

import org.jspecify.annotations.NullMarked;
