/** Deposition from tables, and as pure heat. */
@NullMarked
package org.heatprint.deposition.tabulated;

import org.jspecify.annotations.NullMarked;
