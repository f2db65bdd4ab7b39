package org.clipogd.internal.kernel;

import org.clipogd.Kernel;
import org.clipogd.internal.design.Rule;

/** Makes tiles for one kind of kernel. All kinds give the same bits. Thread-safe. */
public interface TileFactory {

  /** A tile of new replications. */
  Tile tile(Rule rule, Lanes lanes);

  /** {@link Kernel#VECTOR} or {@link Kernel#SCALAR}: what a tile of this rule really runs on. */
  Kernel kernelFor(Rule rule);

  /** The fewest replications that keep the kernel's lanes full. */
  int granule();
}
