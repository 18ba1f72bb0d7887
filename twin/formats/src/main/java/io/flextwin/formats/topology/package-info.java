/** Built-in topologies and the readers of topology files. */
@NullMarked
package io.flextwin.formats.topology;

import org.jspecify.annotations.NullMarked;
