/** The one way in: an instance and options go to a solver, and a result comes back. Stable. */
@NullMarked
package org.pcenter.solve;

import org.jspecify.annotations.NullMarked;
