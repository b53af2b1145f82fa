/** The heat that scattering draws from the perturbations. */
@NullMarked
package org.heatprint.anisotropies.dissipation;

import org.jspecify.annotations.NullMarked;
