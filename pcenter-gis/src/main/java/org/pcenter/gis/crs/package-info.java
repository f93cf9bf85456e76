/** Coordinate systems, from a code or from well-known text. */
@NullMarked
package org.pcenter.gis.crs;

import org.jspecify.annotations.NullMarked;
