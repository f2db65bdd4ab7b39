package org.clipogd.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.Tile;

/**
 * Where the tiles of one task get their units. It is all that differs between the ways in which a
 * population is drawn. Threads may serve different tiles at once.
 */
interface UnitSupply {
  /** Fills the chunk that all tiles share with the rounds after {@code before}. */
  void fill(Chunk shared, long before);

  /** Whether those chunks must be filled one at a time, in order. */
  default boolean fillsInOrder() {
    return false;
  }

  /** What a checkpoint needs of the shared chunks that have been filled. */
  default List<double[]> saveFilled() {
    return List.of();
  }

  /** The scan that must count each shared chunk before it is played, if there is one. */
  default Optional<MomentScan.Counter> scan() {
    return Optional.empty();
  }

  /** Makes ready the units of the tile of an index. */
  default void open(int index) {}

  /**
   * Looks at all of a new tile's units beforehand, for a {@link LaneOracle}. It may play the tile
   * to do so.
   *
   * @return as {@link #population} at the last horizon
   */
  default double[] preview(int index, Tile tile) {
    throw new IllegalStateException("The moments of fixed units are known before they are played.");
  }

  /** The chunk that a tile plays in the rounds of a shared one. It is asked for once, in order. */
  default Chunk chunk(int worker, int index, Chunk shared) {
    return shared;
  }

  /** Hears that a tile has played all of that chunk. */
  default void passed(int index, Chunk chunk) {}

  /** The effect against which the estimates at the horizon of this index are judged. */
  double effect(int horizon);

  /** What {@link Scoring#inputs} needs of a tile's units, at a horizon within a chunk. */
  double[] population(int index, int horizon, Chunk chunk);

  /** What a checkpoint needs of the tiles' own units. */
  default Stream<double[]> saveTiles() {
    return Stream.empty();
  }
}
