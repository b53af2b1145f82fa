/** The heating that ΛCDM itself predicts, the primordial spectra behind it, and two sources for tests. */
@NullMarked
package org.heatprint.injection.standard;

import org.jspecify.annotations.NullMarked;
