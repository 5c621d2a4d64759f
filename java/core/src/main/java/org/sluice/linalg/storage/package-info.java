/** The arrays behind the exported matrices, for Sluice's own packages. */
package org.sluice.linalg.storage;
