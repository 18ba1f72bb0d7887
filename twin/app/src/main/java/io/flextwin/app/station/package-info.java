/** A twin as a service: its parts, started and stopped together, and the folder that has its data. */
@Internal
@NullMarked
package io.flextwin.app.station;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
