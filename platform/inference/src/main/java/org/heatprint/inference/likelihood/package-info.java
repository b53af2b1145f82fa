/** χ² of a scenario against its experiments, as a sum of squares, and fits that minimise it. */
@NullMarked
package org.heatprint.inference.likelihood;

import org.jspecify.annotations.NullMarked;
