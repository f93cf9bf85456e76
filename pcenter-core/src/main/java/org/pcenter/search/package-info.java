/**
 * What every algorithm shares: the problem as arrays, the incumbent and bound, the threads, and the
 * steps from an instance to a verified result. Internal.
 */
@NullMarked
package org.pcenter.search;

import org.jspecify.annotations.NullMarked;
