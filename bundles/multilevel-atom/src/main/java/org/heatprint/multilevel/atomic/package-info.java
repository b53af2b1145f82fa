/** Atomic data: matrix elements, the cascade through the excited levels, and the tables that are made from them. */
@NullMarked
package org.heatprint.multilevel.atomic;

import org.jspecify.annotations.NullMarked;
