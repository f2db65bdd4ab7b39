package org.clipogd;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Shows an observer the progress of one part of a study or a plan as that of the whole.
 *
 * @param before the weight of the earlier parts, where this part has {@code own} and all have
 *     {@code all}
 */
record PartObserver(RunObserver whole, double before, double own, double all)
    implements RunObserver {
  /** Makes an observer for each part, given how much of the work each has. */
  static List<RunObserver> of(RunObserver whole, double[] weights) {
    if (weights.length == 1) {
      return List.of(whole);
    }
    double[] ends = weights.clone();
    for (int part = 1; part < ends.length; part++) {
      ends[part] += ends[part - 1];
    }
    return IntStream.range(0, ends.length)
        .<RunObserver>mapToObj(
            part ->
                new PartObserver(
                    whole, part == 0 ? 0 : ends[part - 1], weights[part], ends[ends.length - 1]))
        .toList();
  }

  @Override
  public void onProgress(Progress progress) {
    double planned = progress.roundsPlanned() / own * all;
    whole.onProgress(
        new Progress(
            (before + own * progress.fraction()) / all * planned,
            planned,
            progress.roundsPerSecond()));
  }

  @Override
  public boolean isCancelled() {
    return whole.isCancelled();
  }

  @Override
  public boolean wantsSamples() {
    return whole.wantsSamples();
  }

  @Override
  public void onSample(Sample sample) {
    whole.onSample(sample);
  }
}
