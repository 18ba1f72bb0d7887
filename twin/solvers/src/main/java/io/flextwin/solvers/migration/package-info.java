/** The migration models: integer programs that retune lightpaths to compact the spectrum with little disruption. */
@Internal
@NullMarked
package io.flextwin.solvers.migration;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
