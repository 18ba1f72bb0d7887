/** Files of demands to protect. */
@NullMarked
package io.flextwin.formats.demand;

import org.jspecify.annotations.NullMarked;
