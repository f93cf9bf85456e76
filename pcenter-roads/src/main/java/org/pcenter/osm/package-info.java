/** An OpenStreetMap file as GraphHopper imports it, and the cache that keeps the import. */
@NullMarked
package org.pcenter.osm;

import org.jspecify.annotations.NullMarked;
