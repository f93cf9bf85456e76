/** Turns files into characters, words and JSON tokens, within the limits on input. */
@NullMarked
package org.pcenter.text;

import org.jspecify.annotations.NullMarked;
