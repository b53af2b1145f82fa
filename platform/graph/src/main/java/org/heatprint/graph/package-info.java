/** Resolves a scenario into a graph, evaluates it and caches its products. Plain Java, no OSGi. */
@Export
@Version("0.1.0")
@NullMarked
package org.heatprint.graph;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
