/** Judges a design from its values alone, with none of the code that planners use. */
@NullMarked
package io.flextwin.core.protection.check;

import org.jspecify.annotations.NullMarked;
