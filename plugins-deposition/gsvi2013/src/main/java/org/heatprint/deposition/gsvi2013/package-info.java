/** Deposition after Galli, Slatyer, Valdes and Iocco 2013. */
@NullMarked
package org.heatprint.deposition.gsvi2013;

import org.jspecify.annotations.NullMarked;
