/** The migration models: integer programs that retune lightpaths to compact the spectrum with little disruption. */
@NullMarked
package io.flextwin.solvers.mwd;

import org.jspecify.annotations.NullMarked;
