/** Topologies in GML, as Topology Zoo, NetworkX and yEd write it. */
@Internal
@NullMarked
package io.flextwin.formats.topology.gml;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
