/**
 * The promises that every technique keeps, as tests. A technique's module runs them through one subclass of
 * {@link org.multimodal.contract.RealContract}.
 */
@NullMarked
package org.multimodal.contract;

import org.jspecify.annotations.NullMarked;
