/** The state stores, and how the twin's and the devices' state is kept in them. */
@NullMarked
package io.flextwin.streams.store;

import org.jspecify.annotations.NullMarked;
