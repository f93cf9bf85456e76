/** What a search may know of distances that come from coordinates. Internal. */
@NullMarked
package org.pcenter.space;

import org.jspecify.annotations.NullMarked;
