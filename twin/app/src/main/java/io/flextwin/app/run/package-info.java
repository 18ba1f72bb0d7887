/** Runs that end: of traffic in memory or through a broker of their own, and of one plan for a snapshot. */
@Internal
@NullMarked
package io.flextwin.app.run;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
