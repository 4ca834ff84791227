/** Which genotypes are legal for an engine that may keep a rule by its factory and alterers alone. */
@NullMarked
package org.multimodal.common.internal.invariants;

import org.jspecify.annotations.NullMarked;
