/** The network and trips files of the Transportation Networks for Research collection. */
@NullMarked
package org.sluice.io.tntp;

import org.jspecify.annotations.NullMarked;
