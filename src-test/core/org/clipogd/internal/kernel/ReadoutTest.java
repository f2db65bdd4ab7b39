package org.clipogd.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.clipogd.Kernel;
import org.clipogd.internal.compiler.CompiledProgram;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.reducer.Scoring;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadoutTest {
  private static final int LANES = 101;

  /** After five rounds an arm is often empty or too small for its fit, so every branch is taken. */
  @ParameterizedTest
  @CsvSource({"binary, ht", "linear:covariates=1, ols"})
  void compiledVectorsScoreWithTheInterpretersBits(String population, String estimator) {
    assumeTrue(Platform.OBSTACLE.isEmpty(), "Vectors do not pay here");
    Source source = Source.of(population).fresh();
    Rule rule =
        DesignSpec.of("clip-smt")
            .on(source.features())
            .under(EstimatorSpec.of(estimator))
            .countingTreated()
            .draft(5);
    CompiledRule kernel =
        Kernels.of(Kernel.SCALAR)
            .compile(
                rule,
                source.freshUnits().orElseThrow(),
                List.of(),
                new JobSize(LANES, 5, LANES),
                () -> {});
    Chunk chunk = kernel.chunk(5);
    chunk.fillClock(0, 5);
    Tile tile = kernel.tile(new Lanes(1, 0, LANES));
    tile.advance(chunk, 0, 5);
    Readout readout = Scoring.of(kernel, Sampling.FRESH, true).readout();
    Function<CompiledProgram, List<List<Double>>> read =
        vectors ->
            readout.new Sheet(vectors, new double[0], LANES)
                    .read(tile, Scoring.inputs(tile, 5, 0.2, Confidence.of(0.9), new double[0]))
                    .stream()
                    .map(column -> Arrays.stream(column, 0, LANES).boxed().toList())
                    .toList();

    Optional<CompiledProgram> unboxed =
        readout.code.onVectors(Platform.WIDTH.orElseThrow(), 1, () -> {});

    assertThat(unboxed).isPresent();
    assertThat(read.apply(unboxed.get())).isNotEmpty().isEqualTo(read.apply(null));
  }
}
