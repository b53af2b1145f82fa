/** The commands. Each is written once, and serves both the command line and the pipe. */
@NullMarked
package org.heatprint.cli.command;

import org.jspecify.annotations.NullMarked;
