/** The providers that the readers of pcenter-core find. Each loads its library only when used. */
@NullMarked
package org.pcenter.gis;

import org.jspecify.annotations.NullMarked;
