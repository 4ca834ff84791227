/** Fixtures for the tests of all modules: small problems, scripted models and recorders. It uses the API alone. */
@NullMarked
package org.multimodal.contract;

import org.jspecify.annotations.NullMarked;
