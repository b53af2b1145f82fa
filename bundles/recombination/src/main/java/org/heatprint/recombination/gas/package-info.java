/** The equations for the gas that the built-in backends share. A backend supplies its two atoms. */
@Export
@Version("0.1.0")
@NullMarked
package org.heatprint.recombination.gas;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
