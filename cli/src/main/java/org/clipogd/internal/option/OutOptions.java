package org.clipogd.internal.option;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.clipogd.internal.checkpoint.RunFolder;
import org.clipogd.internal.output.SimulatedAnswer;
import org.clipogd.internal.report.Report;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.run.Extra;
import org.clipogd.internal.run.ResumableRun;
import org.clipogd.internal.run.Simulation;
import org.clipogd.internal.study.StudyState;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that may keep their work in a folder. */
public final class OutOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Write the results, the report and a checkpoint here. The same command resumes.")
  @Nullable Path out;

  /** Whether there is a folder. */
  public boolean isGiven() {
    return out != null;
  }

  /** The identity of the run that the folder holds, if any. */
  public Optional<Map<String, String>> resumed() {
    return Optional.ofNullable(out).flatMap(RunFolder::identityIn);
  }

  /**
   * Runs a simulation of one state, in the folder if there is one.
   *
   * @param reportFiles what the report may write
   * @param report makes it of the answer, and of the estimates that the run has kept
   */
  public <A extends SimulatedAnswer> A run(
      Context context,
      RequestFields fields,
      BiFunction<StudyState, DoubleArrayList, Simulation<A>> from,
      List<String> reportFiles,
      BiFunction<A, double[], Report> report) {
    Path folder = out;
    if (folder == null) {
      DoubleArrayList estimates = new DoubleArrayList();
      A answer = from.apply(new StudyState(), estimates).run(context, () -> {});
      offerFigures(context, () -> report.apply(answer, estimates.toDoubleArray()));
      return answer;
    }
    try (ResumableRun resumable =
        ResumableRun.open(context, folder, fields.identity(), 1, reportFiles)) {
      A answer = resumable.run(from.apply(resumable.states().get(0), resumable.estimates()));
      Report made = report.apply(answer, resumable.estimates().toDoubleArray());
      context.err().println("Report: " + made.write(folder));
      offerFigures(context, () -> made);
      return answer;
    }
  }

  private static void offerFigures(Context context, Supplier<Report> report) {
    if (context.caller().wants(Extra.FIGURES)) {
      context.caller().attach(Extra.FIGURES, report.get().figures());
    }
  }
}
