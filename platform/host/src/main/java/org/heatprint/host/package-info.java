/** Runs Apache Felix, and keeps the catalog of what its bundles provide. */
@Export
@Version("0.1.0")
@NullMarked
package org.heatprint.host;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
