/** The evolution of one Fourier mode. Lengths and conformal times are in Mpc, with c = 1. */
@NullMarked
package org.heatprint.anisotropies.modes;

import org.jspecify.annotations.NullMarked;
