/** GIS layers and their coordinate systems. */
@NullMarked
package org.pcenter.gis;

import org.jspecify.annotations.NullMarked;
