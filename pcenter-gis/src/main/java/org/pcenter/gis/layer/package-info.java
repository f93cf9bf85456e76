/** Reads shapefiles, GeoPackages and KML, and writes GeoPackages. */
@NullMarked
package org.pcenter.gis.layer;

import org.jspecify.annotations.NullMarked;
