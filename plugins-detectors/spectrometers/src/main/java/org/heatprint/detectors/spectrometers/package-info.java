/** Instruments that measure the CMB's mean spectrum. */
@NullMarked
package org.heatprint.detectors.spectrometers;

import org.jspecify.annotations.NullMarked;
