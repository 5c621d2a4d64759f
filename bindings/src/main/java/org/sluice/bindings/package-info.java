/**
 * The native implementation of the kernel interfaces.
 *
 * <p>Each kernel is one class, marked {@code @Platform} with the headers that it needs, around a
 * {@code Peer} that declares the C++ class to JavaCPP. The build finds these classes by itself.
 * {@link org.sluice.bindings.NativeDenseCholesky} is the one to imitate.
 */
@NullMarked
package org.sluice.bindings;

import org.jspecify.annotations.NullMarked;
