/** The one processor of both topologies: it decodes records, makes dead letters, and leaves the rest to a handler. */
@Internal
@NullMarked
package io.flextwin.streams.processor;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
