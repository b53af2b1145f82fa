/** From the modes to the sky: sources, and their integrals along the line of sight. Lengths are in Mpc. */
@NullMarked
package org.heatprint.anisotropies.sight;

import org.jspecify.annotations.NullMarked;
