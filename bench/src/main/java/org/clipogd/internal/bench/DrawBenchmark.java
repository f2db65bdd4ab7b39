package org.clipogd.internal.bench;

import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.clipogd.internal.kernel.vector.Flips;
import org.clipogd.internal.math.Streams;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** The random draw alone, on vector lanes and through Commons RNG. Scores count uniforms. */
public class DrawBenchmark extends Settings {
  private static final int LANES = 64;
  private static final int ROUNDS = 32;

  private final long[] seeds =
      LongStream.range(0, LANES).map(r -> Streams.seed(Streams.Purpose.ASSIGNMENT, 1, r)).toArray();
  private final UniformRandomProvider stream = Streams.ofReplication(1, 0);
  private final double[] uniforms = new double[LANES * ROUNDS];
  private long round;

  @Benchmark
  @OperationsPerInvocation(LANES * ROUNDS)
  public double[] vector() {
    round += ROUNDS;
    Flips.draw(seeds, round, ROUNDS, uniforms);
    return uniforms;
  }

  @Benchmark
  @OperationsPerInvocation(LANES * ROUNDS)
  public double[] commonsRng() {
    for (int i = 0; i < uniforms.length; i++) {
      uniforms[i] = Streams.uniform(stream.nextLong());
    }
    return uniforms;
  }
}
