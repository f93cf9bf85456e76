/** The searches for sites, and the assignment of clients to the sites that they find. */
@NullMarked
package org.pcenter.location.search;

import org.jspecify.annotations.NullMarked;
