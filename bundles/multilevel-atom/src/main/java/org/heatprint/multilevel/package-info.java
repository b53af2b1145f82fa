/** Recombination from a multilevel atom, and the lines that it leaves. */
@NullMarked
package org.heatprint.multilevel;

import org.jspecify.annotations.NullMarked;
