/** What the problems of every flow family are made of: arcs, capacities, names. Not exported. */
@NullMarked
package org.sluice.flow.model;

import org.jspecify.annotations.NullMarked;
