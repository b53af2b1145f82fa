/** The Einstein-Boltzmann solver, and the angular spectra of the CMB. */
@NullMarked
package org.heatprint.anisotropies;

import org.jspecify.annotations.NullMarked;
