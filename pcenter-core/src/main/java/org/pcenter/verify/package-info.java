/** Checks a plan against its instance, with no code from the searches. */
@NullMarked
package org.pcenter.verify;

import org.jspecify.annotations.NullMarked;
