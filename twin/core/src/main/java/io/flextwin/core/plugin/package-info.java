/** Finding RSA policies, triggers, planners and strategies by name, in this jar or a researcher's own. */
@NullMarked
package io.flextwin.core.plugin;

import org.jspecify.annotations.NullMarked;
