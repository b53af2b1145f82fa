/** Numerical tools for the built-in bundles. Hipparchus and EJML are embedded, and stay behind these classes. */
@Export
@Version("0.1.0")
@NullMarked
package org.heatprint.numerics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
