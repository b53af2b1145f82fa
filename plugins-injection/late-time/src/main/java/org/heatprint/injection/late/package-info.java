/** Distortions made after reionization, which are added to the spectrum as they are. */
@NullMarked
package org.heatprint.injection.late;

import org.jspecify.annotations.NullMarked;
