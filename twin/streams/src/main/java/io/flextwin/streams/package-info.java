/** The twin and the device service as Kafka Streams applications. */
@NullMarked
package io.flextwin.streams;

import org.jspecify.annotations.NullMarked;
