/** Topologies in JSON: our own, GNPy, node-link and Flex Net Sim. */
@Internal
@NullMarked
package io.flextwin.formats.topology.json;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
