/** Mock experiments that measure the angular spectra. */
@NullMarked
package org.heatprint.detectors.anisotropy;

import org.jspecify.annotations.NullMarked;
