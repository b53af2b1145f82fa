/** Deposition after Chen and Kamionkowski 2004. */
@NullMarked
package org.heatprint.deposition.ck2004;

import org.jspecify.annotations.NullMarked;
