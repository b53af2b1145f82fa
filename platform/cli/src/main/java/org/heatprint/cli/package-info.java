/** The launcher's entry point, and the two ways to give a command: arguments and the pipe. */
@NullMarked
package org.heatprint.cli;

import org.jspecify.annotations.NullMarked;
