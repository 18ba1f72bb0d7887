/** Designs that {@code protect} has written. */
@NullMarked
package io.flextwin.formats.design;

import org.jspecify.annotations.NullMarked;
