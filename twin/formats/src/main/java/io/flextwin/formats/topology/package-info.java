/**
 * Loads topologies. {@link Topologies} hands a file to the {@link TopologyReader} that recognises it, which fills a
 * {@link Draft}. The reader of each syntax has a sub-package.
 */
@NullMarked
package io.flextwin.formats.topology;

import org.jspecify.annotations.NullMarked;
