/** Planners that retune connections to lower slots that are free now, so that all moves are made in one step. */
@NullMarked
package io.flextwin.core.defrag.parallel;

import org.jspecify.annotations.NullMarked;
