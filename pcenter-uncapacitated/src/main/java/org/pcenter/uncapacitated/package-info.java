/** The solver for instances without capacities. Stable. */
@NullMarked
package org.pcenter.uncapacitated;

import org.jspecify.annotations.NullMarked;
