package org.clipogd.internal.option;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clipogd.internal.analysis.InterimAnalysis;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.report.StopFigures;
import org.clipogd.internal.stopping.Looks;
import org.clipogd.internal.stopping.StopRules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say when a run is looked at, and by which rule it stops. */
public final class LookOptions {
  private static final Pattern COUNT = Pattern.compile("\\d+(\\.0*)?");

  @Option(
      names = "--looks",
      paramLabel = "K|SHARES",
      description =
          "Look at the runs K times, or after shares of their units, such as 0.2,0.45,0.7,1. For"
              + " analyze, the shares of the earlier looks.")
  @Nullable String looks;

  @Option(
      names = "--stop",
      paramLabel = "RULE",
      description =
          "When to stop at a look: obrien-fleming (the default), pocock, anytime:at=0.5 or naive.")
  @Nullable String stop;

  /** The looks of a simulation, if it has any. */
  public @Nullable Looks looks() {
    if (looks == null) {
      new Given()
          .with("stop", stop)
          .refuse("needs looks to stop at. Add --looks 5, or shares such as --looks 0.5,1.");
      return null;
    }
    return COUNT.matcher(looks.strip()).matches()
        ? Looks.evenly(Numbers.whole("looks", looks), rule())
        : Looks.at(shares(looks), rule());
  }

  /** The look at a running experiment, if so many units are planned. */
  public @Nullable InterimAnalysis interim(@Nullable Long planned) {
    if (planned == null) {
      new Given()
          .with("stop", stop)
          .with("looks", looks)
          .refuse(
              "is for a look at a running test. Add --planned T, the units that it is to have at"
                  + " most.");
      return null;
    }
    return new InterimAnalysis(
        planned, Looks.at(looks == null || looks.isBlank() ? List.of() : shares(looks), rule()));
  }

  /** The files that a report may write, given those that it would without looks. */
  public List<String> withFigures(List<String> files) {
    return looks == null
        ? files
        : Stream.concat(files.stream(), StopFigures.FILES.stream()).distinct().toList();
  }

  private String rule() {
    return Objects.requireNonNullElse(stop, StopRules.DEFAULT);
  }

  private static List<Double> shares(String list) {
    return Stream.of(list.split(",", -1)).map(each -> Shares.parse("looks", each)).toList();
  }
}
