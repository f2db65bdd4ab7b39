package org.clipogd.internal.bench;

import org.apache.commons.rng.UniformRandomProvider;
import org.clipogd.internal.math.Streams;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** The baseline: Clip-OGD as the paper's pseudocode has it, one replication at a time. */
public class TextbookBenchmark extends Settings {
  private final Fixture fixture = new Fixture();
  private long replication;

  /** The sums that the engine keeps for a replication. */
  public record Sums(
      double terms,
      double squaredTerms,
      double treatedSquares,
      double controlSquares,
      double cost,
      double gain) {}

  @Benchmark
  @OperationsPerInvocation(Fixture.ROUNDS)
  public Sums replicate() {
    UniformRandomProvider random = Streams.ofReplication(1, replication++);
    double eta = 1 / Math.sqrt(Fixture.ROUNDS);
    double alpha = Math.sqrt(5 * Math.log(Fixture.ROUNDS));
    double p = 0.5;
    double gradient = 0;
    double terms = 0;
    double squaredTerms = 0;
    double treatedSquares = 0;
    double controlSquares = 0;
    double cost = 0;
    double gain = 0;
    for (int t = 1; t <= Fixture.ROUNDS; t++) {
      double y1 = fixture.y1[t - 1];
      double y0 = fixture.y0[t - 1];
      double delta = 0.5 * Math.pow(t, -1 / alpha);
      p = Math.max(delta, Math.min(p - eta * gradient, 1 - delta));
      double term;
      if (random.nextDouble() < p) {
        term = y1 / p;
        treatedSquares += y1 * y1 / p;
        gradient = -y1 * y1 / (p * p * p);
      } else {
        term = -y0 / (1 - p);
        controlSquares += y0 * y0 / (1 - p);
        gradient = y0 * y0 / ((1 - p) * (1 - p) * (1 - p));
      }
      terms += term;
      squaredTerms += term * term;
      cost += y1 * y1 / p + y0 * y0 / (1 - p);
      gain += p * (y1 - y0);
    }
    return new Sums(terms, squaredTerms, treatedSquares, controlSquares, cost, gain);
  }
}
