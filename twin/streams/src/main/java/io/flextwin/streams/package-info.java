/** The topologies of the twin and of the device service, put together from the packages below. */
@Internal
@NullMarked
package io.flextwin.streams;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
