/** The heat that each source gives the photons. */
@NullMarked
package org.heatprint.distortions.heating;

import org.jspecify.annotations.NullMarked;
