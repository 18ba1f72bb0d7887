/** Hosts each network's twin in a Streams task, and publishes what it puts out. */
@Internal
@NullMarked
package io.flextwin.streams.twin;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
