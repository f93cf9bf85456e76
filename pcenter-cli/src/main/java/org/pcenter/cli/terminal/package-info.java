/** The world outside a command: streams, progress, Ctrl-C and exit codes. */
@NullMarked
package org.pcenter.cli.terminal;

import org.jspecify.annotations.NullMarked;
