package org.clipogd.internal.input;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * The values that were last used, such as compiled code. What falls out unloads with its classes.
 * Thread-safe.
 *
 * @param <K> what they are made from
 * @param <V> the values
 */
public final class LruCache<K, V> {
  /** This many entries are usually enough for one study. */
  private static final int KEPT = 64;

  /** The values, in the order of their last use. */
  private final Map<K, V> values = new LinkedHashMap<>(KEPT, 1, true);

  /** A key's value, which is made if it is not at hand. */
  public synchronized V get(K key, Function<K, V> make) {
    V value = values.computeIfAbsent(key, make);
    if (values.size() > KEPT) {
      values.remove(values.keySet().iterator().next());
    }
    return value;
  }
}
