package org.clipogd.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clipogd.Engine;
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
    SweepColumns sweep,
    double confidence,
    Supplier<Map<String, Object>> request,
    List<Message> warnings) {
  private static final List<Field<Run>> RUN =
      List.of(
          Field.of("version", run -> Engine.version()),
          Field.of("kernel", StudyDescription::kernel),
          Field.of("threads", Run::threads),
          Field.of("seconds", Run::seconds),
          Field.of("rounds_per_second", Run::roundsPerSecond));

  /** Begins its summary. */
  Document summary() {
    return new Document().paragraph("Population: ", population);
  }

  /** Begins its answer, with the request, the rows and how they were run. */
  Answer answer(
      ResultTable<?> rows,
      Run run,
      Stream<Message> later,
      Supplier<Document> summary,
      Supplier<List<Figure>> figures) {
    List<Message> all = Stream.concat(warnings.stream(), later).toList();
    return new Answer(() -> Map.of("request", request.get()), Map.of(), all, summary, figures)
        .with(Answer.RESULTS, rows)
        .with("run", ResultTable.of(RUN, List.of(run)).records().get(0));
  }

  /** Says in a sentence how it was run. */
  static String sentence(Run run) {
    return String.format(
        Locale.ROOT,
        "clipogd %s, %s kernel, %s: %s s at %s.",
        Engine.version(),
        kernel(run),
        Numbers.counted(run.threads(), "thread"),
        Numbers.rounded(run.seconds(), 3),
        Display.rate(run.roundsPerSecond()));
  }

  private static String kernel(Run run) {
    return run.kernel().name().toLowerCase(Locale.ROOT);
  }
}
