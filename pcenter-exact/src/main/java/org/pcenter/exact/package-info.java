/** The prover on OR-Tools CP-SAT. The solvers find it on the class path; nothing here is API. */
@NullMarked
package org.pcenter.exact;

import org.jspecify.annotations.NullMarked;
