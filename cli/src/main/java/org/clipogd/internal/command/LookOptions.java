package org.clipogd.internal.command;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clipogd.Stopping;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.option.Type;
import org.clipogd.internal.report.AnalysisReport;
import org.clipogd.internal.report.StopFigures;

/** Reads the options that say when a run is looked at, and by which rule it stops. */
final class LookOptions {
  private static final Pattern COUNT = Pattern.compile("\\d+(\\.0*)?");

  private LookOptions() {}

  /** The looks of a simulation, if it has any. */
  static Optional<Stopping> ofSimulation(Request request) {
    if (!request.isGiven(RunOptions.LOOKS)) {
      if (request.isGiven(RunOptions.STOP)) {
        throw Reason.MISSING_OPTION.refusal(
            "{stop} needs looks to stop at. Add {looks=5}, or shares such as {looks=0.5,1}.");
      }
      return Optional.empty();
    }
    String looks = request.get(RunOptions.LOOKS);
    String rule = request.get(RunOptions.STOP);
    Stopping stopping =
        COUNT.matcher(looks.strip()).matches()
            ? Stopping.evenly(
                rule,
                (int)
                    Limits.check(
                        "the number of looks", Numbers.whole("looks", looks), 1, Limits.LOOKS))
            : Stopping.at(rule, shares(looks));
    request.settle(RunOptions.LOOKS, stopping.shares());
    request.settle(RunOptions.STOP, rule);
    return Optional.of(stopping);
  }

  /** The look at a running experiment, if this many units are planned. */
  static Optional<AnalysisReport.Interim> ofAnalysis(Request request) {
    if (!request.isGiven(RunOptions.PLANNED)
        && (request.isGiven(RunOptions.STOP) || request.isGiven(RunOptions.LOOKS))) {
      throw Reason.MISSING_OPTION.refusal(
          "{%s} is for a look at a running test. Add {planned=T}, the units that it is to have at"
              + " most.",
          request.isGiven(RunOptions.STOP) ? "stop" : "looks");
    }
    String earlier = request.find(RunOptions.LOOKS).orElse("");
    return request
        .find(RunOptions.PLANNED)
        .map(
            planned ->
                new AnalysisReport.Interim(
                    planned,
                    Stopping.at(
                        request.get(RunOptions.STOP),
                        earlier.isBlank() ? new double[0] : shares(earlier))));
  }

  /** Adds the figures of any looks to those that a report may draw. */
  static List<String> withFigures(Request request, List<String> figures) {
    return request.isGiven(RunOptions.LOOKS)
        ? Stream.concat(figures.stream(), StopFigures.NAMES.stream()).toList()
        : figures;
  }

  private static double[] shares(String list) {
    return Stream.of(list.split(",", -1))
        .mapToDouble(each -> Type.Share.parse("looks", each).value())
        .toArray();
  }
}
