/** Reads instances from files, in the formats of docs/formats.md. Stable. */
@NullMarked
package org.pcenter.read;

import org.jspecify.annotations.NullMarked;
