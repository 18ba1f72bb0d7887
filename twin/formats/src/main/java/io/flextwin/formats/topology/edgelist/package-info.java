/** Edge lists: plain lines, or CSV with a header. */
@Internal
@NullMarked
package io.flextwin.formats.topology.edgelist;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
