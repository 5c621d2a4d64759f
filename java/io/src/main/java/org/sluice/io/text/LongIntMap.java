package org.sluice.io.text;

import org.sluice.internal.IntList;

/** An open-addressing map from long keys to nonnegative ints. */
public final class LongIntMap {
  /** What {@link #get} gives for a key that was never put. */
  public static final int ABSENT = -1;

  private long[] keys = new long[16];

  /** Each value plus one, so that zero marks an empty slot. */
  private int[] values = new int[16];

  private int size;

  /** One key for an ordered pair. */
  public static long pair(int first, int second) {
    return (long) first << 32 | Integer.toUnsignedLong(second);
  }

  /** Spreads the bits of a key (the finalizer of SplitMix64). */
  public static long mix(long key) {
    long bits = (key ^ (key >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  public int get(long key) {
    return values[slotOf(key)] - 1;
  }

  /** Maps the key to the value, and returns its former value or {@link #ABSENT}. */
  public int put(long key, int value) {
    int slot = slotOf(key);
    int former = values[slot] - 1;
    keys[slot] = key;
    values[slot] = value + 1;
    if (former == ABSENT && ++size > keys.length / 2) {
      grow();
    }
    return former;
  }

  public int size() {
    return size;
  }

  private int slotOf(long key) {
    int mask = keys.length - 1;
    int slot = (int) mix(key) & mask;
    while (values[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldValues = values;
    keys = new long[IntList.grown(oldKeys.length)];
    values = new int[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldValues[old] != 0) {
        int slot = slotOf(oldKeys[old]);
        keys[slot] = oldKeys[old];
        values[slot] = oldValues[old];
      }
    }
  }
}
