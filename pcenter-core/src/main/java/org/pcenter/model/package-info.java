/** The question to answer: clients, sites, distances, capacities and the rules. Stable. */
@NullMarked
package org.pcenter.model;

import org.jspecify.annotations.NullMarked;
