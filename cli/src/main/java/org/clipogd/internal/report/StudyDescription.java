package org.clipogd.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clipogd.Engine;
import org.clipogd.Kernel;
import org.clipogd.Message;
import org.clipogd.Run;
import org.clipogd.internal.figure.Figure;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Field;
import org.clipogd.internal.output.ResultTable;

/**
 * What a study or a plan is about, for its output.
 *
 * @param population the population in words, labelled if it is synthetic
 * @param hasNewUnits whether the units are fresh or redrawn
 * @param request all that is needed to run it again. It is made on demand, as it digests the data.
 * @param warnings what came up before the run, such as dropped rows
 */
public record StudyDescription(
    String population,
    boolean isSynthetic,
    boolean hasNewUnits,
    double confidence,
    Supplier<Map<String, Object>> request,
    List<Message> warnings) {
  private static final List<Field<List<? extends Run>>> RUN =
      List.of(
          Field.of("version", runs -> Engine.version()),
          Field.of("kernel", StudyDescription::kernel),
          Field.of("threads", runs -> runs.get(0).threads()),
          Field.of("seconds", StudyDescription::seconds),
          Field.of("rounds_per_second", StudyDescription::rate));

  /** Begins its summary. */
  Document summary() {
    return new Document().paragraph("Population: ", population);
  }

  /** Begins its answer, with the request, the rows and how they were run. */
  Answer answer(
      ResultTable<?> rows,
      List<? extends Run> runs,
      Stream<Message> later,
      Supplier<Document> summary,
      Supplier<List<Figure>> figures) {
    List<Message> all = Stream.concat(warnings.stream(), later).toList();
    return new Answer(() -> Map.of("request", request.get()), Map.of(), all, summary, figures)
        .with(Answer.RESULTS, rows)
        .with("run", ResultTable.of(RUN, List.<List<? extends Run>>of(runs)).records().get(0));
  }

  /** Says in a sentence how some runs went, taken together. */
  static String sentence(List<? extends Run> runs) {
    return String.format(
        Locale.ROOT,
        "clipogd %s, %s kernel, %s: %s s at %s.",
        Engine.version(),
        kernel(runs),
        Numbers.counted(runs.get(0).threads(), "thread"),
        Numbers.rounded(seconds(runs), 3),
        Display.rate(rate(runs)));
  }

  private static String kernel(List<? extends Run> runs) {
    return runs.stream().anyMatch(run -> run.kernel() == Kernel.VECTOR) ? "vector" : "scalar";
  }

  private static double seconds(List<? extends Run> runs) {
    return runs.stream().mapToDouble(Run::seconds).sum();
  }

  private static double rate(List<? extends Run> runs) {
    return runs.stream().mapToDouble(run -> run.roundsPerSecond() * run.seconds()).sum()
        / seconds(runs);
  }
}
