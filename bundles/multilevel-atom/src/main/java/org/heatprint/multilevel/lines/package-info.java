/** The cosmological recombination radiation: the photons that hydrogen and helium emit as they recombine. */
@NullMarked
package org.heatprint.multilevel.lines;

import org.jspecify.annotations.NullMarked;
