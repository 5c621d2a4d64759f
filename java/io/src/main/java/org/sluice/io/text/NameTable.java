package org.sluice.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.sluice.internal.IntList;

/** Distinct names, numbered in order of arrival: one arena of bytes under a hash table. */
public final class NameTable {
  /** What {@link #find} gives for an unknown name, and {@link #add} for a known one. */
  public static final int NONE = -1;

  private byte[] arena = new byte[1024];
  private int[] start = new int[128];
  private int size;

  /** The hash above the number plus one, so that a probe that misses touches no other array. */
  private long[] slots = new long[256];

  public int size() {
    return size;
  }

  public String name(int index) {
    return new String(arena, start[index], start[index + 1] - start[index], UTF_8);
  }

  /** Adds a name and returns its number, or {@link #NONE} if it is there already. */
  public int add(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    return add(bytes, 0, bytes.length);
  }

  /** A name's number, or {@link #NONE}. */
  public int find(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    return find(bytes, 0, bytes.length);
  }

  int add(byte[] bytes, int from, int to) {
    int hash = hash(bytes, from, to);
    int slot = slotOf(hash, bytes, from, to);
    if (slots[slot] != 0) {
      return NONE;
    }
    int end = start[size] + to - from;
    if (end > arena.length || end < 0 || size + 2 > start.length) {
      makeRoom(end);
    }
    System.arraycopy(bytes, from, arena, start[size], to - from);
    start[++size] = end;
    slots[slot] = LongIntMap.pair(hash, size);
    if (size > slots.length / 2) {
      rehash();
    }
    return size - 1;
  }

  int find(byte[] bytes, int from, int to) {
    return (int) slots[slotOf(hash(bytes, from, to), bytes, from, to)] - 1;
  }

  boolean matches(int index, byte[] bytes, int from, int to) {
    int at = start[index];
    if (start[index + 1] - at != to - from) {
      return false;
    }
    // Backwards, as generated names differ in their last digits.
    for (int offset = to - from - 1; offset >= 0; offset--) {
      if (arena[at + offset] != bytes[from + offset]) {
        return false;
      }
    }
    return true;
  }

  private int slotOf(int hash, byte[] bytes, int from, int to) {
    int mask = slots.length - 1;
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      long entry = slots[slot];
      if (entry == 0
          || ((int) (entry >> 32) == hash && matches((int) entry - 1, bytes, from, to))) {
        return slot;
      }
    }
  }

  /**
   * FNV-1a over all but the last byte, which is added as it is: names that count upwards then fall
   * into neighbouring slots, and a run of ten costs one cache miss or two.
   */
  private static int hash(byte[] bytes, int from, int to) {
    int hash = 0x811C9DC5;
    for (int at = from; at < to - 1; at++) {
      hash = (hash ^ bytes[at]) * 0x01000193;
    }
    hash *= 0x9E3779B9;
    return (hash ^ (hash >>> 15)) + (to > from ? bytes[to - 1] : 0);
  }

  private void makeRoom(int arenaEnd) {
    if (arenaEnd < 0) {
      throw new OutOfMemoryError("more than 2 GB of names");
    }
    if (arenaEnd > arena.length) {
      arena = Arrays.copyOf(arena, Math.max(arenaEnd, IntList.grown(arena.length)));
    }
    if (size + 2 > start.length) {
      start = Arrays.copyOf(start, IntList.grown(start.length));
    }
  }

  private void rehash() {
    long[] old = slots;
    slots = new long[IntList.grown(old.length)];
    int mask = slots.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >> 32) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
      }
    }
  }
}
