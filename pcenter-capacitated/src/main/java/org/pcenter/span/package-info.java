/** Catchments as a few spans of a curve through the clients, instead of as lists of pairs. */
@NullMarked
package org.pcenter.span;

import org.jspecify.annotations.NullMarked;
