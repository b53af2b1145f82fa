/** The workbench's server: a static page, and the pipe's commands over HTTP for whoever holds the token. */
@NullMarked
package org.heatprint.workbench;

import org.jspecify.annotations.NullMarked;
