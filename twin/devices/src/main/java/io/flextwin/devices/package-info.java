/** The transponder and WSS simulator. It shares no occupancy code with the twin, so that it can check it. */
@NullMarked
package io.flextwin.devices;

import org.jspecify.annotations.NullMarked;
