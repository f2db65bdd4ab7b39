package org.clipogd.internal.command;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clipogd.Stopping;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.Command;
import org.clipogd.internal.option.Option;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.option.Type;
import org.clipogd.internal.report.StatedTest;
import org.clipogd.internal.report.StopFigures;

/** Reads the options that state a test. They mean the same to every command that has them. */
final class TestOptions {
  private static final Pattern COUNT = Pattern.compile("\\d+(\\.0*)?");

  private TestOptions() {}

  /**
   * The test of a plan's or a study's runs.
   *
   * @param isRobustUnasked whether it goes on from a checkpoint whose release had no other interval
   */
  static StatedTest ofSimulation(Request request, boolean isRobustUnasked) {
    Optional<Stopping> stopping =
        request.find(RunOptions.LOOKS).map(looks -> looks(looks, request.get(RunOptions.STOP)));
    if (stopping.isPresent()) {
      request.settle(RunOptions.LOOKS, stopping.get().shares());
      request.settle(RunOptions.STOP, stopping.get().rule());
    } else {
      requireNone(
          request,
          List.of(RunOptions.STOP, RunOptions.FUTILITY),
          Text.of("needs looks to stop at. Add {looks=5}, or shares such as {looks=0.5,1}."));
    }
    StatedTest test = of(request, stopping, isRobustUnasked);
    if (test.isAsked()) {
      request.settle(
          RunOptions.TEST, test.isRobust() ? RunOptions.Test.ROBUST : RunOptions.Test.ANALYZE);
      if (stopping.isEmpty() && request.command() != Command.PLAN) {
        request.settle(RunOptions.ALTERNATIVE, test.alternative());
      }
    } else if (test.isRobust()) {
      throw Reason.MISSING_OPTION.refusal(
          "{test} chooses the interval of a test, and none is asked for. Add {looks=5} or"
              + " {alternative=two-sided}, or leave it out.");
    }
    return test;
  }

  /**
   * The test of a log, whose stopping lists the earlier looks. It has none unless the log is a
   * look.
   */
  static StatedTest ofAnalysis(Request request) {
    if (!request.isGiven(RunOptions.PLANNED)) {
      requireNone(
          request,
          request.get(RunOptions.FINAL)
              ? List.of(RunOptions.FINAL)
              : List.of(RunOptions.STOP, RunOptions.LOOKS, RunOptions.FUTILITY),
          Text.of(
              "is for a look at a running test. Add {planned=T}, the units that it is to have at"
                  + " most."));
      return of(request, Optional.empty(), false);
    }
    String shares = request.find(RunOptions.LOOKS).orElse("");
    Stopping earlier =
        Stopping.at(
            request.get(RunOptions.STOP), shares.isBlank() ? new double[0] : shares(shares));
    return of(
        request, Optional.of(request.get(RunOptions.FINAL) ? earlier.ending() : earlier), false);
  }

  private static StatedTest of(
      Request request, Optional<Stopping> stopping, boolean isRobustUnasked) {
    Optional<Double> futility = request.find(RunOptions.FUTILITY);
    return new StatedTest(
        request.get(RunOptions.ALTERNATIVE),
        request.get(RunOptions.MARGIN),
        request.get(RunOptions.CONFIDENCE),
        request.isGiven(RunOptions.TEST)
            ? request.get(RunOptions.TEST) == RunOptions.Test.ROBUST
            : isRobustUnasked,
        stopping.map(rule -> futility.map(rule::withFutility).orElse(rule)),
        futility,
        stopping.isPresent()
            || request.isGiven(RunOptions.ALTERNATIVE)
            || request.isGiven(RunOptions.MARGIN)
            || request.command() == Command.PLAN);
  }

  private static void requireNone(Request request, List<Option<?>> options, Text reason) {
    for (Option<?> option : options) {
      if (request.isGiven(option)) {
        throw Reason.MISSING_OPTION.refusal("{%s} %s", option.name(), reason);
      }
    }
  }

  /** Adds the figures of any looks to those that a report may draw. */
  static List<String> withFigures(Request request, List<String> figures) {
    return request.isGiven(RunOptions.LOOKS)
        ? Stream.concat(figures.stream(), StopFigures.NAMES.stream()).toList()
        : figures;
  }

  private static Stopping looks(String looks, String rule) {
    return COUNT.matcher(looks.strip()).matches()
        ? Stopping.evenly(
            rule,
            (int)
                Limits.check("the number of looks", Numbers.whole("looks", looks), 1, Limits.LOOKS))
        : Stopping.at(rule, shares(looks));
  }

  private static double[] shares(String list) {
    return Stream.of(list.split(",", -1))
        .mapToDouble(each -> Type.Share.parse("looks", each).value())
        .toArray();
  }
}
