/**
 * Seeded test instances. Capacities are set around a planted flow, so each is feasible, and {@link
 * java.util.Random} is specified, so a seed gives the same instance everywhere.
 */
@NullMarked
package org.sluice.cli.generate;

import org.jspecify.annotations.NullMarked;
