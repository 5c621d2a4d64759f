/** Folders in the General Modeling Network Specification, with Path4GMNS's demand and delays. */
@NullMarked
package org.sluice.io.gmns;

import org.jspecify.annotations.NullMarked;
