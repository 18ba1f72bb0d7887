/** What enters the engine (inputs) and what leaves it (facts, device commands, rejections). */
@NullMarked
package io.flextwin.core.event;

import org.jspecify.annotations.NullMarked;
