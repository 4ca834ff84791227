/**
 * Problems of 50 to 1,000 genes as the users of Jenetics write them, with penalties in the fitness and stock operators,
 * and the textbook searches that such a user could write instead.
 */
@NullMarked
package org.multimodal.benchmarks.everyday;

import org.jspecify.annotations.NullMarked;
