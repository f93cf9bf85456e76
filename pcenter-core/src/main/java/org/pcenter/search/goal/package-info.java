/** The goals, one for each objective. */
@NullMarked
package org.pcenter.search.goal;

import org.jspecify.annotations.NullMarked;
