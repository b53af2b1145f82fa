/** Sources that add photons to the CMB, or take them away. */
@NullMarked
package org.heatprint.injection.photons;

import org.jspecify.annotations.NullMarked;
