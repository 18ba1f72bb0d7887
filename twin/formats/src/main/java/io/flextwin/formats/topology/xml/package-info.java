/** Topologies in XML: GraphML, Net2Plan and SNDlib. */
@Internal
@NullMarked
package io.flextwin.formats.topology.xml;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
