/** What all formats share once a file is read: names, directions and lengths make a topology of a draft. */
@Internal
@NullMarked
package io.flextwin.formats.topology.draft;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
