/** The graph's thermal-history stages, which run whichever backend the scenario chose. */
@NullMarked
package org.heatprint.recombination;

import org.jspecify.annotations.NullMarked;
