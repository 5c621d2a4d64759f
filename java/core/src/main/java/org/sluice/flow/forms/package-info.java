/**
 * Translations between a problem's forms (node-arc, origin-destination, and a general program), and
 * of their solutions, so that each method can take both. Not exported.
 */
@NullMarked
package org.sluice.flow.forms;

import org.jspecify.annotations.NullMarked;
