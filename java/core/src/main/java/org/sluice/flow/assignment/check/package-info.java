/** The independent check of routes through a congested network. No method lends it any state. */
@NullMarked
package org.sluice.flow.assignment.check;

import org.jspecify.annotations.NullMarked;
