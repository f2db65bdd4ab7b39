package org.clipogd.internal.option;

import java.util.Objects;
import org.clipogd.internal.population.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that play one horizon. */
public final class HorizonOptions {
  @Option(
      names = "--rounds",
      paramLabel = "T",
      description = "The horizon. Default: the file's length, or 17334.")
  @Nullable Long rounds;

  /** The horizon to play a population for. */
  public long of(Source source) {
    return Objects.requireNonNullElse(rounds, source.defaultRounds());
  }
}
