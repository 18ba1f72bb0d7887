/** The network of an SNDlib file, in either of its syntaxes. */
@Internal
@NullMarked
package io.flextwin.formats.topology.sndlib;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
