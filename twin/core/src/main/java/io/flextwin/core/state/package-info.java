/** A network's state, which changes only by applying facts, and the parts in which a host stores it. */
@NullMarked
package io.flextwin.core.state;

import org.jspecify.annotations.NullMarked;
