/** Results stored in a folder, and their verification against the instance. */
@NullMarked
package org.sluice.io.result;

import org.jspecify.annotations.NullMarked;
