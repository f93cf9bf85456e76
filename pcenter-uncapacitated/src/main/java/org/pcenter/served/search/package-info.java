/** The search for a maximal cover: annealed swaps in a small population of plans. */
@NullMarked
package org.pcenter.served.search;

import org.jspecify.annotations.NullMarked;
