package org.sluice.flow.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The names of one kind of thing. They are made on demand: a large problem rarely needs them. */
public final class Names {
  public static final IntFunction<String> FROM_ONE = index -> Integer.toString(index + 1);

  private final String kind;
  private final int size;
  private final IntFunction<String> names;
  private @Nullable Map<String, Integer> indices;

  public Names(String kind, int size, IntFunction<String> names) {
    this.kind = kind;
    this.size = size;
    this.names = names;
  }

  public int size() {
    return size;
  }

  public String get(int index) {
    return names.apply(Objects.checkIndex(index, size));
  }

  /** Returns these names and one more. */
  Names plus(String name) {
    int before = size;
    IntFunction<String> earlier = names;
    return new Names(kind, size + 1, index -> index < before ? earlier.apply(index) : name);
  }

  public synchronized int find(String name) {
    if (indices == null) {
      indices = new HashMap<>();
      for (int index = 0; index < size; index++) {
        indices.putIfAbsent(get(index), index);
      }
    }
    Integer index = indices.get(name);
    if (index == null) {
      throw new IllegalArgumentException("there is no " + kind + " named \"" + name + "\"");
    }
    return index;
  }
}
