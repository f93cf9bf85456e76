/** Makes seeded synthetic instances, as files that the readers take. */
@NullMarked
package org.pcenter.generate;

import org.jspecify.annotations.NullMarked;
