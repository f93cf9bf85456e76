/** Bounds and proofs for a maximal cover: Lagrangian prices, fixing and branching. */
@NullMarked
package org.pcenter.served.proof;

import org.jspecify.annotations.NullMarked;
