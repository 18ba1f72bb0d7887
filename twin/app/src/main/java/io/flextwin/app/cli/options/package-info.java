/** The groups of options that several commands mix in: of the network, the traffic, the policy and the cluster. */
@Internal
@NullMarked
package io.flextwin.app.cli.options;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
