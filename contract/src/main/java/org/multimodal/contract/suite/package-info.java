/**
 * The promises that every technique keeps, as tests. A technique's module runs them through one subclass of
 * {@link org.multimodal.contract.suite.RealContract}. It may use the fixtures in the package above.
 */
@NullMarked
package org.multimodal.contract.suite;

import org.jspecify.annotations.NullMarked;
