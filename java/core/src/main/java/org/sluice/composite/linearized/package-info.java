/** The loop of alternating linearization, and the forms in which it takes its two functions. */
@NullMarked
package org.sluice.composite.linearized;

import org.jspecify.annotations.NullMarked;
