/** What the readers of congested networks share: links, zones and user classes. */
@NullMarked
package org.sluice.io.traffic;

import org.jspecify.annotations.NullMarked;
