/**
 * A result as one HTML page that needs nothing else. Text and charts are markup; only the map needs
 * a script.
 */
@NullMarked
package org.sluice.io.report;

import org.jspecify.annotations.NullMarked;
