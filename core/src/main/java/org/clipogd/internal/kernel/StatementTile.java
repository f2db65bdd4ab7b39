package org.clipogd.internal.kernel;

import java.util.Arrays;
import org.clipogd.internal.design.Coin;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.math.Streams;
import org.jspecify.annotations.Nullable;

/** The scalar kernel of any design: it plays the statement itself in each lane. */
final class StatementTile extends Tile {
  private final Coin[] coins;

  StatementTile(Rule rule, Lanes lanes) {
    super(lanes, 1);
    coins = new Coin[lanes.count()];
    Arrays.setAll(coins, lane -> rule.start(lanes.first() + lane));
  }

  @Override
  protected void play(Chunk chunk, int from, int to) {
    for (int i = from; i < to; i++) {
      playRound(
          chunk.round(i), chunk.units.y1[i], chunk.units.y0[i], chunk.lower[i], chunk.step[i]);
    }
  }

  private void playRound(long t, double y1, double y0, double clip, double step) {
    for (int lane = 0; lane < coins.length; lane++) {
      Coin coin = coins[lane];
      double p = coin.probability(t, clip, step);
      double u = Streams.uniform(Streams.mix(seeds[lane] + t * Streams.GAMMA));
      boolean treated = u < coin.chance(t, p);
      ledger.add(lane, p, treated, y1, y0);
      coin.observe(t, step, p, treated, treated ? y1 : y0);
    }
  }

  @Override
  protected double @Nullable [] recall(int lane) {
    return coins[lane].memory();
  }

  @Override
  protected void remember(int lane, double[] slots) {
    double[] memory = coins[lane].memory();
    if (memory == null || memory.length != slots.length) {
      throw BadInput.of(
          "The design's memory no longer fits its checkpoint, so its code has changed. Restore the"
              + " code, or start again in another folder.");
    }
    System.arraycopy(slots, 0, memory, 0, slots.length);
  }
}
