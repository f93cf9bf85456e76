/** Travel costs on the streets of an OpenStreetMap file. */
@NullMarked
package org.pcenter.roads;

import org.jspecify.annotations.NullMarked;
