/** Runs exact planners beside the twin, with plain Kafka clients. */
@Internal
@NullMarked
package io.flextwin.streams.solver;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
