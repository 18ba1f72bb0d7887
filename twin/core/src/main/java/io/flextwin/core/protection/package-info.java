/** Services that survive a cut: their schemes, their disjoint routes, and designs for a whole network. */
@NullMarked
package io.flextwin.core.protection;

import org.jspecify.annotations.NullMarked;
