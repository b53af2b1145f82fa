/** Bounds on one parameter, with the others refitted. */
@NullMarked
package org.heatprint.inference.limit;

import org.jspecify.annotations.NullMarked;
