/** A network's connections at one moment. */
@NullMarked
package io.flextwin.formats.snapshot;

import org.jspecify.annotations.NullMarked;
