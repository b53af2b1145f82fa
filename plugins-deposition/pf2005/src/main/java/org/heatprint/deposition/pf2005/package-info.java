/** Deposition after Padmanabhan and Finkbeiner 2005. */
@NullMarked
package org.heatprint.deposition.pf2005;

import org.jspecify.annotations.NullMarked;
