/** The hosts of a twin: in memory, through a broker of its own, or as a service. */
@NullMarked
package io.flextwin.app.run;

import org.jspecify.annotations.NullMarked;
