/** The policies of the proximal bundle method, with NOA2's exact penalties. */
@NullMarked
package org.sluice.nonsmooth.proximal;

import org.jspecify.annotations.NullMarked;
