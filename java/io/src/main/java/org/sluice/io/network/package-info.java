/** The formats that state a network outright: the four-file dialects and DIMACS. */
@NullMarked
package org.sluice.io.network;

import org.jspecify.annotations.NullMarked;
