/** Bundles whose classes come from the class path, and which Felix takes by OSGi Connect. */
@NullMarked
package org.heatprint.host.connect;

import org.jspecify.annotations.NullMarked;
