/** The rules that an engine keeps by its factory and alterers alone, found by sampling those. */
@NullMarked
package org.multimodal.common.internal.invariants;

import org.jspecify.annotations.NullMarked;
