/** Reads scenarios, and reports every fault with its file and line. */
@Export
@Version("0.1.0")
@NullMarked
package org.heatprint.scenario;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
