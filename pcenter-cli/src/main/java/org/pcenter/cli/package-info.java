/** The pcenter command: its flags, its subcommands, and its dealings with the terminal. */
@NullMarked
package org.pcenter.cli;

import org.jspecify.annotations.NullMarked;
