/** What commands print of a run, a design, a plan or a state, as text and as JSON. */
@Internal
@NullMarked
package io.flextwin.app.cli.summary;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
