/** A real Kafka broker and a schema registry inside this process, so that nothing has to be installed. */
@NullMarked
package io.flextwin.app.embedded;

import org.jspecify.annotations.NullMarked;
