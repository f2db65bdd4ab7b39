package org.clipogd.internal.option;

import java.util.List;
import org.clipogd.Sweep;

/**
 * A spec with sweeps of its own, as {@code serve} takes it in {@code {"clip-ogd": {"step": [0.1,
 * 0.25]}}}.
 */
public record SpecGrid(String spec, List<Sweep> sweeps) {
  /** The sweeps, as the library takes them. */
  public Sweep[] toArray() {
    return sweeps.toArray(Sweep[]::new);
  }
}
