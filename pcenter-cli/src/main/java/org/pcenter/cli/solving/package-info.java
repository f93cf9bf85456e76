/** Commands of several searches, and plans that come from outside a search. */
@NullMarked
package org.pcenter.cli.solving;

import org.jspecify.annotations.NullMarked;
