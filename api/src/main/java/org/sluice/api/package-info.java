/** Records the exported API, and prepares japicmp's comparison with that record. */
@NullMarked
package org.sluice.api;

import org.jspecify.annotations.NullMarked;
