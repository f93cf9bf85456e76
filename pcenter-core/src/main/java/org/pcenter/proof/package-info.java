/** The questions that a prover answers, and the order in which they are asked. Internal. */
@NullMarked
package org.pcenter.proof;

import org.jspecify.annotations.NullMarked;
