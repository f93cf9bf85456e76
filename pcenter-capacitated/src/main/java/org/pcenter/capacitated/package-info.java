/** The solver for instances with capacities. Stable. */
@NullMarked
package org.pcenter.capacitated;

import org.jspecify.annotations.NullMarked;
