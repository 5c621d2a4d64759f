/** What people read: progress, and results as text. */
@NullMarked
package org.sluice.cli.display;

import org.jspecify.annotations.NullMarked;
