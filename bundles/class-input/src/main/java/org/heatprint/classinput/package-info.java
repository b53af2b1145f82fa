/** Reads CLASS's input files and writes its tables, so that its users need change nothing. */
@NullMarked
package org.heatprint.classinput;

import org.jspecify.annotations.NullMarked;
