/** Tests that hold across all modules and releases. This module has no other code. */
@NullMarked
package org.multimodal.guards;

import org.jspecify.annotations.NullMarked;
