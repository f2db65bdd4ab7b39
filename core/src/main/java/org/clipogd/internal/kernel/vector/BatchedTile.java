package org.clipogd.internal.kernel.vector;

import static org.clipogd.internal.kernel.vector.Species.DOUBLES;
import static org.clipogd.internal.kernel.vector.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.clipogd.internal.design.BatchedRule;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.Lanes;

/** The vector kernel of {@link BatchedRule}. */
final class BatchedTile extends StagedTile {
  private final BatchedRule rule;
  private final double[] probabilities = columns[BatchedRule.PROBABILITY];
  private final double[] arrived = columns[BatchedRule.ARRIVED];

  BatchedTile(BatchedRule rule, Lanes lanes) {
    super(rule, lanes);
    this.rule = rule;
  }

  @Override
  void assign(Chunk chunk, int i, int row) {
    long t = chunk.round(i);
    if (rule.updatesIn(t)) {
      step(chunk.step[i], chunk.lower[i], chunk.upper[i]);
    }
    assignAt(probabilities, row);
    if (rule.delay() == 0) {
      addDescents(arrived, chunk.units.y1[i], chunk.units.y0[i], row);
    } else {
      double[] waiting = columns[rule.ringSlot(t)];
      deliver(waiting);
      addDescents(waiting, chunk.units.y1[i], chunk.units.y0[i], row);
    }
  }

  private void step(double step, double lower, double upper) {
    for (int lane = 0; lane < seeds.length; lane += WIDTH) {
      var move = DoubleVector.fromArray(DOUBLES, arrived, lane).mul(step);
      var proposal = DoubleVector.fromArray(DOUBLES, probabilities, lane).add(move);
      proposal.min(upper).max(lower).intoArray(probabilities, lane);
      DoubleVector.zero(DOUBLES).intoArray(arrived, lane);
    }
  }

  private void deliver(double[] waiting) {
    for (int lane = 0; lane < seeds.length; lane += WIDTH) {
      var descent = DoubleVector.fromArray(DOUBLES, waiting, lane);
      DoubleVector.fromArray(DOUBLES, arrived, lane).add(descent).intoArray(arrived, lane);
      DoubleVector.zero(DOUBLES).intoArray(waiting, lane);
    }
  }

  private void addDescents(double[] sums, double y1, double y0, int row) {
    for (int lane = 0; lane < seeds.length; lane += WIDTH) {
      var signed = DoubleVector.fromArray(DOUBLES, history, row + lane);
      var treated = DoubleVector.zero(DOUBLES).lt(signed);
      var chosen = signed.abs().sub(1.0).blend(signed, treated);
      var square = DoubleVector.broadcast(DOUBLES, y0 * y0).blend(y1 * y1, treated);
      var descent = square.div(chosen.mul(chosen).mul(chosen));
      DoubleVector.fromArray(DOUBLES, sums, lane).add(descent).intoArray(sums, lane);
    }
  }
}
