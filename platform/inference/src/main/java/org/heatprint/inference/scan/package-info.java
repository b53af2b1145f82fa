/** Grids over any keys of a scenario. */
@NullMarked
package org.heatprint.inference.scan;

import org.jspecify.annotations.NullMarked;
