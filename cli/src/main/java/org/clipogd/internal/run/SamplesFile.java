package org.clipogd.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.Answer;
import org.clipogd.internal.output.Csv;
import org.clipogd.internal.output.OpenFiles;
import org.clipogd.internal.output.WholeFile;
import org.clipogd.internal.study.Sampler;
import org.clipogd.internal.study.StudyRequest;
import org.clipogd.internal.table.SystemText;
import org.jspecify.annotations.Nullable;

/** The file of {@code --samples}: a row for each replication, written as they finish. */
public final class SamplesFile {
  private SamplesFile() {}

  /** Runs a study into the file, which appears only if the study ends well. */
  public static Answer write(
      Context context,
      Path file,
      @Nullable String data,
      StudyRequest request,
      Function<Sampler, Answer> study) {
    if (!context.caller().equals(Caller.NONE) && OpenFiles.isStandardOutput(file)) {
      throw Reason.UNUSABLE_OUTPUT.refusal(
          "samples cannot go to standard output, which carries the replies. Name a file.");
    }
    check(file, data);
    List<Answer> answer = new ArrayList<>();
    WholeFile.writeText(
        file,
        out -> {
          Csv csv = new Csv(out);
          SampleRows rows = new SampleRows(request, cells -> csv.line(cells.toArray()));
          csv.line(rows.header().toArray());
          answer.add(study.apply(rows));
        });
    return answer.get(0);
  }

  private static void check(Path file, @Nullable String data) {
    Path folder = file.toAbsolutePath().getParent();
    if (file.toString().equals("-")) {
      throw Reason.UNUSABLE_OUTPUT.refusal(
          "--samples needs a file, because standard output carries the results. Name one.");
    }
    if (Files.isDirectory(file) || folder == null || !Files.isDirectory(folder)) {
      throw Reason.UNUSABLE_OUTPUT.refusal(
          "--samples is %s. Name a file in a folder that exists.", Text.quote(file));
    }
    if (data != null && OpenFiles.isSame(file, SystemText.path(data))) {
      throw Reason.UNUSABLE_OUTPUT.refusal(
          "--samples would overwrite the data, %s. Name another file.", Text.quote(file));
    }
  }
}
