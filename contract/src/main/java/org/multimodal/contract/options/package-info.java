/** The parts of the contract that each cover one option of the builders. */
@NullMarked
package org.multimodal.contract.options;

import org.jspecify.annotations.NullMarked;
