/**
 * Reads and writes problems: {@link org.sluice.io.FlowFiles} for flows and routings, {@link
 * org.sluice.io.TrafficFiles} for congested networks, and {@link org.sluice.io.ProgramFiles} for
 * linear and quadratic programs. {@link org.sluice.io.ReadOptions} states what a file does not
 * show.
 *
 * <p>A file whose content is at fault is a {@link org.sluice.io.FileFormatException}, which names
 * the line. One that can't be opened or written is some {@link java.io.IOException}. No call leaves
 * a file open.
 */
@NullMarked
package org.sluice.io;

import org.jspecify.annotations.NullMarked;
