/** The functions and sets of {@code org.sluice.prox}, and their calculus. */
@NullMarked
package org.sluice.prox.maps;

import org.jspecify.annotations.NullMarked;
