/** The one reader for files of numbers. */
@NullMarked
package org.heatprint.scenario.table;

import org.jspecify.annotations.NullMarked;
