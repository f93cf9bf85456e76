/** Arithmetic in which numbers that are equal as the user wrote them stay equal. */
@NullMarked
package org.pcenter.number;

import org.jspecify.annotations.NullMarked;
