package org.clipogd.internal.option;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.clipogd.internal.output.SimulatedAnswer;
import org.clipogd.internal.run.Context;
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

  /**
   * Runs a simulation of one state, in the folder if there is one.
   *
   * @param reportFiles what {@code report} may write
   */
  public <A extends SimulatedAnswer> A run(
      Context context,
      RequestFields fields,
      Function<StudyState, Simulation<A>> from,
      List<String> reportFiles,
      BiFunction<A, Path, Path> report) {
    Path folder = out;
    if (folder == null) {
      return from.apply(new StudyState()).run(context, () -> {});
    }
    try (ResumableRun resumable =
        ResumableRun.open(context, folder, fields.identity(), 1, reportFiles)) {
      A answer = resumable.run(from.apply(resumable.states().get(0)));
      context.err().println("Report: " + report.apply(answer, folder));
      return answer;
    }
  }
}
