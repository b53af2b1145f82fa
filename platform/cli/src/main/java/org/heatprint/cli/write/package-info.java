/** JSON, CSV and SVG files. */
@NullMarked
package org.heatprint.cli.write;

import org.jspecify.annotations.NullMarked;
