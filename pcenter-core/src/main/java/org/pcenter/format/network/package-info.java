/** Networks, whose distances are shortest paths. */
@NullMarked
package org.pcenter.format.network;

import org.jspecify.annotations.NullMarked;
