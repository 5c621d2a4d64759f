package org.sluice.kernel;

import java.nio.file.Path;

/**
 * What the native kernels found when they loaded.
 *
 * @param blasFile the file that the BLAS routines come from
 * @param vectorLevel baseline, neon, avx2 or avx512
 */
public record NativeRuntime(Path blasFile, String vectorLevel) {}
