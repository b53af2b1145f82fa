/** From transfer functions and 𝒫(k) to C_l, with lensing. */
@NullMarked
package org.heatprint.anisotropies.spectra;

import org.jspecify.annotations.NullMarked;
