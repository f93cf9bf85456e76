/** The formats of the published benchmarks. */
@NullMarked
package org.pcenter.format.benchmark;

import org.jspecify.annotations.NullMarked;
