/** Tables with a place in each row: points, and the files that go beside costs. */
@NullMarked
package org.pcenter.format.place;

import org.jspecify.annotations.NullMarked;
