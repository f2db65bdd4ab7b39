package org.clipogd.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.clipogd.Examples;
import org.clipogd.Kernel;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.engine.Survey;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.kernel.vector.Flips;
import org.clipogd.internal.math.Streams;
import org.clipogd.internal.population.Source;

class TileTest {
  @Provide
  Arbitrary<String> designs() {
    return Arbitraries.of(Examples.DESIGNS);
  }

  @Provide
  Arbitrary<String> populations() {
    return Arbitraries.of(
        "gaussian",
        "binary",
        "constant:y0=0",
        "constant:y1=0,y0=0",
        "gaussian:mean1=-3000,mean0=0,sd1=900,sd0=2000",
        "constant:y1=1e50,y0=1e-50");
  }

  /** The rounds start anywhere up to 1e12, so a 32-bit round number would show. */
  @Property(seed = "1", tries = 400)
  void everyKernelGivesTheStatementsBits(
      @ForAll("designs") String design,
      @ForAll("populations") String population,
      @ForAll @IntRange(min = 1, max = 40) int count,
      @ForAll @IntRange(max = 100) int cut,
      @ForAll boolean late,
      @ForAll long seed) {
    Source source = Source.of(population).withSeed(seed);
    Rule rule = Recipe.of(design).rule(Survey.momentsAt(source, 100));
    Chunk chunk = new Chunk(100);
    chunk.fill(source, rule, late ? Limits.ROUNDS - 100 : 0, Limits.ROUNDS);
    Lanes lanes = new Lanes(seed, 5, count);
    Tile statement = new StatementTile(rule, lanes);
    Tile scalar = Kernels.of(Kernel.SCALAR).tile(rule, lanes);
    Tile vector = Kernels.of(Kernel.VECTOR).tile(rule, lanes);
    statement.advance(chunk, 0, 100);
    scalar.advance(chunk, 0, 100);
    vector.advance(chunk, 0, cut);
    vector.advance(chunk, cut, 100);
    assertThat(vector.getClass().getPackageName()).endsWith(".vector");
    for (int lane = 0; lane < count; lane++) {
      assertThat(vector.recall(lane))
          .isEqualTo(statement.recall(lane))
          .isEqualTo(scalar.recall(lane));
      assertThat(vector.totals(lane)).isEqualTo(scalar.totals(lane));
    }
  }

  @Property(seed = "1", tries = 100)
  void vectorLanesDrawWhatCommonsRngDraws(
      @ForAll long seed, @ForAll @LongRange(max = 999_999_000) long first) {
    int lanes = Kernels.of(Kernel.VECTOR).granule();
    long[] seeds =
        LongStream.range(first, first + lanes)
            .map(r -> Streams.seed(Streams.Purpose.ASSIGNMENT, seed, r))
            .toArray();
    double[] uniforms = new double[lanes * 20];
    Flips.draw(seeds, 1, 20, uniforms);
    for (int lane = 0; lane < lanes; lane++) {
      SplitMix64 commons = new SplitMix64(seeds[lane]);
      for (int round = 0; round < 20; round++) {
        long bits = commons.nextLong();
        assertThat(Streams.mix(seeds[lane] + (round + 1) * Streams.GAMMA)).isEqualTo(bits);
        assertThat(uniforms[round * lanes + lane]).isEqualTo((bits >>> 12) * 0x1p-52);
      }
    }
  }
}
