/** Proofs that capacities fall short: by totals, by knapsacks, and by the prover. Internal. */
@NullMarked
package org.pcenter.shortage;

import org.jspecify.annotations.NullMarked;
