/** The subcommands: each wires its flags to the library and to the writers. */
@NullMarked
package org.pcenter.cli.command;

import org.jspecify.annotations.NullMarked;
