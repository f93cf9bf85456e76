/** The default algorithm: a descent through ever harder covering questions. Internal. */
@NullMarked
package org.pcenter.descent;

import org.jspecify.annotations.NullMarked;
