/** The most demand served within a radius, and a share of the demand, without capacities. */
@NullMarked
package org.pcenter.served;

import org.jspecify.annotations.NullMarked;
