/** Planners that place connections afresh, and then find an order in which to move them. */
@NullMarked
package io.flextwin.core.defrag.sequential;

import org.jspecify.annotations.NullMarked;
