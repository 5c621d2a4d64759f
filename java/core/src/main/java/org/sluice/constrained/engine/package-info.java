/** What the methods of {@link org.sluice.constrained} share. Not exported. */
@NullMarked
package org.sluice.constrained.engine;

import org.jspecify.annotations.NullMarked;
