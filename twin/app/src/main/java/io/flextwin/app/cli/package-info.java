/** The commands and their options. Results go to standard output, all else to standard error. */
@NullMarked
package io.flextwin.app.cli;

import org.jspecify.annotations.NullMarked;
