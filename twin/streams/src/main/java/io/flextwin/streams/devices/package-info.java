/** Hosts the device simulator in a Streams task, for the networks whose devices are external. */
@Internal
@NullMarked
package io.flextwin.streams.devices;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
