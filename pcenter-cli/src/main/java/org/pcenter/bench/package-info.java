/** Suites of cases with known answers, and the figures of algorithms on them. */
@NullMarked
package org.pcenter.bench;

import org.jspecify.annotations.NullMarked;
