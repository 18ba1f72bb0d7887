/** Tables of modulation formats, built in or from a file. */
@NullMarked
package io.flextwin.formats.modulation;

import org.jspecify.annotations.NullMarked;
