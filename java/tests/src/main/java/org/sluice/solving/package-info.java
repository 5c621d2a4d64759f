/**
 * Tests of the library as a user has it. They lie apart so that no published module names their
 * oracle.
 */
package org.sluice.solving;
