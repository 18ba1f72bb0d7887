/** The topics, each bound to its name, its settings and its Avro schema. */
@NullMarked
package io.flextwin.schemas;

import org.jspecify.annotations.NullMarked;
