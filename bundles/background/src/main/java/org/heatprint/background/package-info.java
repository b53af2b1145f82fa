/** The expansion history of a flat ΛCDM universe, and its reionization. */
@NullMarked
package org.heatprint.background;

import org.jspecify.annotations.NullMarked;
