package org.sluice;

/** Where the numerical kernels run. */
public enum Backend {
  /** The native kernels if they load; otherwise pure Java, with one logged warning. */
  AUTO,
  /** The native kernels on OpenBLAS. */
  OPENBLAS,
  /** The native kernels on Intel's MKL, which is a dependency of its own. */
  MKL,
  /** The pure-Java reference kernels. */
  JAVA
}
