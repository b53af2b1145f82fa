/** What else shines in a spectrometer's channels. */
@NullMarked
package org.heatprint.detectors.foregrounds;

import org.jspecify.annotations.NullMarked;
