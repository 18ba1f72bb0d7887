/** The triggers that come with flextwin. */
@NullMarked
package io.flextwin.core.defrag.trigger;

import org.jspecify.annotations.NullMarked;
