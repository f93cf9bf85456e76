/** Where distances come from: a matrix, a sparse table of pairs, points or a network. Stable. */
@NullMarked
package org.pcenter.distance;

import org.jspecify.annotations.NullMarked;
