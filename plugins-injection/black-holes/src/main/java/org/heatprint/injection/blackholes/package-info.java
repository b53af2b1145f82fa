/** Primordial black holes that evaporate or accrete. */
@NullMarked
package org.heatprint.injection.blackholes;

import org.jspecify.annotations.NullMarked;
