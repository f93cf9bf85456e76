/** The groups of flags that commands share, and what they stand for. */
@NullMarked
package org.pcenter.cli.flags;

import org.jspecify.annotations.NullMarked;
