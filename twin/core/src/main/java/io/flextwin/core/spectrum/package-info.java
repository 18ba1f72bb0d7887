/** Which slots of which fibres are taken. */
@NullMarked
package io.flextwin.core.spectrum;

import org.jspecify.annotations.NullMarked;
