/**
 * Translations between the node-arc and the origin-destination form of a problem, and of their
 * solutions, so that each method can take both. Not exported.
 */
@NullMarked
package org.sluice.flow.forms;

import org.jspecify.annotations.NullMarked;
