/** The backend that reads a thermal history from a file. */
@NullMarked
package org.heatprint.recombination.table;

import org.jspecify.annotations.NullMarked;
