/** From heating to the spectrum that a detector sees. */
@NullMarked
package org.heatprint.distortions;

import org.jspecify.annotations.NullMarked;
