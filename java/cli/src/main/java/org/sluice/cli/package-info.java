/** The entry points: {@link org.sluice.cli.Main}, and two that the build and the launchers run. */
@NullMarked
package org.sluice.cli;

import org.jspecify.annotations.NullMarked;
