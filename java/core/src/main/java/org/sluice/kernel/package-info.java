/**
 * The hot loops, as interfaces. Each has a native implementation, a pure-Java reference, and one
 * contract test that runs on both. Exported to the bindings alone.
 */
@NullMarked
package org.sluice.kernel;

import org.jspecify.annotations.NullMarked;
