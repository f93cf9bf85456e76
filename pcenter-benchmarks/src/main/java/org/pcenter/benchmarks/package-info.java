/** Measures speed, outside the tests. The data folder is {@code PCENTER_DATA}, or else "data". */
@NullMarked
package org.pcenter.benchmarks;

import org.jspecify.annotations.NullMarked;
