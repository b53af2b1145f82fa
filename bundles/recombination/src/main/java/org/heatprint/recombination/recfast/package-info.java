/** The three-level atoms of Recfast 1.5. */
@NullMarked
package org.heatprint.recombination.recfast;

import org.jspecify.annotations.NullMarked;
